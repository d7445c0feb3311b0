package dev.gatebook.application.protection.sampling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.protection.screening.ScreeningEvent;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/**
 * Each minute, the first refusals of a kind get an entry each. The rest are only counted, and the count is recorded a
 * few seconds later. A node counts in memory, since a flood should cost no write.
 */
@ApplicationService
public final class RefusalSampling {

    private static final int FROM_ONE_ADDRESS = 50;
    private static final int FROM_ALL = 500;
    private static final Duration COUNTING = Duration.ofSeconds(5);

    /** Without a network it stands for all of them. */
    private record Kind(
            ChainId chain, String error, @Nullable String network) {}

    private record Minute(long number, Map<Kind, Integer> entries) {}

    private final Ledger ledger;
    private final Clock clock;

    public RefusalSampling(Ledger ledger, Clock clock) {
        this.ledger = ledger;
        this.clock = clock;
    }

    private final Map<Kind, Long> counted = new ConcurrentHashMap<>();
    private Minute minute = new Minute(0, new HashMap<>());

    /** Writes the refusal's entries, or counts it. */
    public Mono<Void> record(Origin origin, String error, Consumer<LedgerTransaction> entries) {
        return Mono.defer(() -> admits(origin, error) ? ledger.run(origin, entries) : Mono.empty());
    }

    /** Whether this refusal gets entries of its own. If not, it has been counted. */
    public boolean admits(Origin origin, String error) {

        boolean own = takeRoom(
                new Kind(origin.chain(), error, null),
                requireNonNullElse(origin.request().network(), ""));
        if (!own) {
            count(origin, error);
        }
        return own;
    }

    public void count(Origin origin, String error) {
        Kind kind = new Kind(origin.chain(), error, null);
        if (counted.merge(kind, 1L, Long::sum) == 1) {
            Instant since = clock.instant();
            Origin later = new Origin(origin.request().followUp(), origin.chain(), Actor.SYSTEM);
            Mono.delay(COUNTING)
                    .map(tick -> requireNonNull(counted.remove(kind)))
                    .flatMap(count -> ledger.run(
                                    later,
                                    transaction ->
                                            transaction.record(new ScreeningEvent.RefusalsCounted(error, count, since)))
                            .retryWhen(Retry.fixedDelay(10, COUNTING).filter(Refusal::isOutage)))
                    .onErrorComplete()
                    .subscribe();
        }
    }

    private synchronized boolean takeRoom(Kind all, String network) {
        long now = clock.instant().getEpochSecond() / 60;
        if (now != minute.number()) {
            minute = new Minute(now, new HashMap<>());
        }
        Map<Kind, Integer> entries = minute.entries();
        Kind one = new Kind(all.chain(), all.error(), network);
        if (entries.getOrDefault(all, 0) >= FROM_ALL || entries.getOrDefault(one, 0) >= FROM_ONE_ADDRESS) {
            return false;
        }
        entries.merge(all, 1, Integer::sum);
        entries.merge(one, 1, Integer::sum);
        return true;
    }
}
