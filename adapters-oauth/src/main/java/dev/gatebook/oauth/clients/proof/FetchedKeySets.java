package dev.gatebook.oauth.clients.proof;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.jwk.JWKSet;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.shared.value.HttpUrl;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** The key sets at the {@code jwks_uri} of applications and providers. A set that cannot be had counts as empty. */
@Component
public class FetchedKeySets {
    private static final Logger LOG = LoggerFactory.getLogger(FetchedKeySets.class);

    private static final Duration GRACE = Duration.ofDays(1);

    /** After a failure it has the keys and the time of the last fetch that went well. */
    private record Fetched(JWKSet keys, int size, Instant at, Instant goodAt) {}

    private final AsyncCache<HttpUrl, Fetched> sets = Caffeine.newBuilder()
            .maximumWeight(16 * 1024 * 1024)
            .<HttpUrl, Fetched>weigher((url, set) -> 4096 + 3 * set.size())
            .executor(Runnable::run)
            .buildAsync();
    private final Outbound outbound;
    private final Clock clock;

    FetchedKeySets(Outbound outbound, Clock clock) {
        this.outbound = outbound;
        this.clock = clock;
    }

    /** Requests that come together share one fetch. */
    public Mono<JWKSet> get(HttpUrl url, Duration maxAge) {
        return fetched(url, maxAge).map(set -> set.at().equals(set.goodAt()) ? set.keys() : new JWKSet());
    }

    /** The same, but a set that cannot be had is the last one, for up to a day. */
    public Mono<JWKSet> lastGood(HttpUrl url, Duration maxAge) {
        return fetched(url, maxAge)
                .map(set -> clock.instant().isBefore(set.goodAt().plus(GRACE)) ? set.keys() : new JWKSet());
    }

    private Mono<Fetched> fetched(HttpUrl url, Duration maxAge) {
        return Mono.fromFuture(
                () -> sets.asMap()
                        .compute(
                                url,
                                (key, known) -> known != null && serves(known, maxAge)
                                        ? known
                                        : fetch(url, known == null ? null : known.getNow(null))
                                                .toFuture()),
                true);
    }

    private boolean serves(CompletableFuture<Fetched> known, Duration maxAge) {
        Fetched set = known.getNow(null);
        return set == null || clock.instant().isBefore(set.at().plus(maxAge));
    }

    private Mono<Fetched> fetch(HttpUrl url, @Nullable Fetched last) {
        return outbound.get(url)
                .flatMap(text -> Mono.fromCallable(() -> {
                    Instant now = clock.instant();
                    return new Fetched(JWKSet.parse(text), text.length(), now, now);
                }))
                .onErrorResume(failure -> {
                    LOG.warn(
                            "Cannot read the jwks_uri at {}: {}",
                            URI.create(url.value()).getHost(),
                            failure instanceof Outbound.Failure ? failure.getMessage() : "It is not a JWK set.");
                    return Mono.just(
                            last == null
                                    ? new Fetched(new JWKSet(), 0, clock.instant(), Instant.EPOCH)
                                    : new Fetched(last.keys(), last.size(), clock.instant(), last.goodAt()));
                });
    }
}
