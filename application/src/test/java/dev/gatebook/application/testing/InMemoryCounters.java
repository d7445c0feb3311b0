package dev.gatebook.application.testing;

import dev.gatebook.application.protection.limit.Counters;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import reactor.core.publisher.Mono;

/** Counts in fixed windows. */
final class InMemoryCounters implements Counters {
    private final Map<Fingerprint, Count> counts = new ConcurrentHashMap<>();
    private final Clock clock;

    InMemoryCounters(Clock clock) {
        this.clock = clock;
    }

    @Override
    public Mono<Count> add(TenantId tenant, Fingerprint key, Duration window) {
        return Mono.fromSupplier(() -> counts.compute(
                key,
                (same, old) -> isOpen(old)
                        ? new Count(old.value() + 1, old.windowEnd())
                        : new Count(1, clock.instant().plus(window))));
    }

    @Override
    public Mono<Long> read(TenantId tenant, Fingerprint key) {
        return Mono.fromSupplier(() -> counts.get(key))
                .filter(this::isOpen)
                .map(Count::value)
                .defaultIfEmpty(0L);
    }

    private boolean isOpen(Count count) {
        return count != null && clock.instant().isBefore(count.windowEnd());
    }
}
