package dev.gatebook.persistence.protection.limit;

import dev.gatebook.application.protection.limit.Counters;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** A counter is a transient record that one statement moves, so that a flood of requests causes no retries. */
@Component
class CounterStore implements Counters {
    private final Reads reads;
    private final Clock clock;

    CounterStore(Reads reads, Clock clock) {
        this.reads = reads;
        this.clock = clock;
    }

    @Override
    public Mono<Count> add(TenantId tenant, Fingerprint key, Duration window) {
        return Mono.defer(() -> {
            Instant now = clock.instant();
            return reads.one(
                    Query.of("""
                    INSERT INTO slots VALUES (?, 'counter', ?, '1', '', ?) ON CONFLICT (chain_id, kind, key) DO UPDATE SET
                        value = CASE WHEN slots.expires_at > ? THEN (slots.value::bigint + 1)::text ELSE '1' END,
                        expires_at = CASE WHEN slots.expires_at > ? THEN slots.expires_at ELSE excluded.expires_at END
                    RETURNING value, expires_at""", tenant, key, now.plus(window), now, now),
                    row -> new Count(Long.parseLong(row.text("value")), row.time("expires_at")));
        });
    }

    @Override
    public Mono<Long> read(TenantId tenant, Fingerprint key) {
        return Mono.defer(() -> reads.one(
                        Query.of(
                                "SELECT value FROM slots WHERE chain_id = ? AND kind = 'counter' AND key = ? AND expires_at > ?",
                                tenant,
                                key,
                                clock.instant()),
                        row -> Long.parseLong(row.text("value"))))
                .defaultIfEmpty(0L);
    }
}
