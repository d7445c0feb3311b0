package dev.gatebook.application.protection.flow;

import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.ActionDefinition;
import dev.gatebook.domain.protection.flow.ActionId;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields at the top are the draft's. The secret is there once, when the action is made. */
public record ActionView(
        ActionId id,
        String name,
        ActionDefinition.Kind kind,
        @Nullable String expression,
        @Nullable HttpUrl url,
        @Nullable Integer timeoutMs,
        boolean failOpen,
        int version,
        @Nullable ActionDefinition published,
        boolean unpublishedChanges,
        List<FlowSlot> slots,
        @Nullable Secret secret,
        Instant createdAt,
        Instant updatedAt) {

    static ActionView of(ActionPipelines.StoredAction kept, @Nullable Secret secret) {
        Action action = kept.action();
        ActionDefinition draft = action.draft();
        return new ActionView(
                action.id(),
                draft.name(),
                draft.kind(),
                draft.expression(),
                draft.url(),
                draft.timeoutMs(),
                draft.failOpen(),
                action.version(),
                action.published(),
                !draft.equals(action.published()),
                kept.slots(),
                secret,
                kept.createdAt(),
                kept.updatedAt());
    }
}
