package dev.gatebook.application.audit.log;

import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Subject;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

public record AuditEntry(
        String id,
        long position,
        String type,
        Instant occurredAt,
        Actor actor,
        Subject target,
        Outcome outcome,
        Map<String, @Nullable Object> data,
        RequestContext context) {
    public record RequestContext(
            String requestId,
            @Nullable String ip,
            @Nullable String userAgent,
            @Nullable String actedBy) {}

    public AuditEntry withoutClient() {
        return new AuditEntry(
                id,
                position,
                type,
                occurredAt,
                actor,
                target,
                outcome,
                data,
                new RequestContext(context.requestId(), null, null, context.actedBy()));
    }

    /** A receiver must learn which user to delete, and nothing else about them. */
    public AuditEntry pushed(Subject realTarget) {
        if (!type.equals(UserDeleted.TYPE)) {
            return this;
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(data);
        fields.replaceAll((name, value) -> value instanceof String ? Personal.REDACTED : value);
        return new AuditEntry(id, position, type, occurredAt, actor, realTarget, outcome, fields, context)
                .withoutClient();
    }

    /** The entry with each user's id replaced, wherever it stands. */
    public AuditEntry withUserIds(UnaryOperator<String> replacement) {
        Function<@Nullable String, @Nullable String> text =
                id -> id != null && Ulid.isId(UserId.PREFIX, id) ? replacement.apply(id) : id;
        Map<String, @Nullable Object> fields = new LinkedHashMap<>(data);
        fields.replaceAll((name, value) -> value instanceof UserId user
                ? text.apply(user.value())
                : value instanceof String word ? text.apply(word) : value);
        return new AuditEntry(
                id,
                position,
                type,
                occurredAt,
                new Actor(actor.type(), text.apply(actor.id())),
                new Subject(target.type(), text.apply(target.id())),
                outcome,
                fields,
                new RequestContext(
                        context.requestId(), context.ip(), context.userAgent(), text.apply(context.actedBy())));
    }
}
