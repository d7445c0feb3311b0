package dev.gatebook.application.audit.subscription;

import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One try to deliver an entry, or a batch that begins with it. The history keeps no body. */
public record Delivery(
        @StoredAs("id") String id,
        @StoredAs("position") long position,
        @StoredAs("event_id") String eventId,
        @StoredAs("event_type") String eventType,
        @StoredAs("entries") int entries,
        @StoredAs("attempt") int attempt,
        @StoredAs("outcome") Outcome outcome,
        @StoredAs("status") @Nullable Integer status,
        @StoredAs("error") @Nullable String error,
        @StoredAs("duration_ms") long durationMs,
        @StoredAs("attempted_at") Instant attemptedAt) {
    public static final String PREFIX = "dlv_";
}
