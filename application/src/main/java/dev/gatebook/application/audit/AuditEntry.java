package dev.gatebook.application.audit;

import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.ledger.Outcome;
import dev.gatebook.domain.ledger.Subject;
import java.time.Instant;
import java.util.Map;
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
}
