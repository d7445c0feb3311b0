package dev.gatebook.application.audit.subscription;

import dev.gatebook.domain.shared.ledger.Outcome;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One try to deliver an entry, or a batch that begins with it. The history keeps no body. */
public record Delivery(
        String id,
        long position,
        String eventId,
        String eventType,
        int entries,
        int attempt,
        Outcome outcome,
        @Nullable Integer status,
        @Nullable String error,
        long durationMs,
        Instant attemptedAt) {
    public static final String PREFIX = "dlv_";
}
