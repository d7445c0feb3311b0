package dev.gatebook.application.protection.breach;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.user.BreachEvent;
import dev.gatebook.domain.directory.user.IncidentId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Choice;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads incidents. Those of a deleted user are gone. */
public interface Incidents {

    enum State implements Choice {
        OPEN,
        RESOLVED
    }

    record IncidentView(
            IncidentId id,
            UserId userId,
            State state,
            BreachEvent.@Nullable Resolution resolution,
            Instant openedAt,
            @Nullable Instant resolvedAt) {}

    Mono<IncidentView> find(TenantId tenant, IncidentId id);

    Mono<Page<IncidentView>> list(TenantId tenant, @Nullable State state, PageRequest page);
}
