package dev.gatebook.application.protection.limit;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Duration;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** Counts in fixed windows, atomically. */
public interface Counters {
    record Count(long value, Instant windowEnd) {}

    /** Adds one. The first count opens the window. */
    Mono<Count> add(TenantId tenant, Fingerprint key, Duration window);

    /** Zero once the window has ended. */
    Mono<Long> read(TenantId tenant, Fingerprint key);
}
