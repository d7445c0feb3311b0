package dev.gatebook.persistence.shared.cache;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.CacheKey;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** A bounded cache of projection rows. It is used only while this node is known to hear of every change. */
@Component
public class NodeCache {
    private static final long TRUST_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long MAX_BYTES = 64L * 1024 * 1024;
    private static final String FOR_GOOD = "for-good/";
    private static final String ANY = "*";

    // A record's text form is a fair measure of its size.
    private final AsyncCache<String, Object> entries = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<String, Object>weigher((key, value) -> 400 + 3 * value.toString().length())
            .executor(Runnable::run)
            .buildAsync();

    private volatile long trustedUntil = System.nanoTime();

    /** The type of the id is in the key because ids come from requests, where one kind can pose as another. */
    public static String key(ChainId chain, CacheKey id) {
        return chain.value() + "/" + id.cacheName() + "/" + id.value();
    }

    /**
     * Patterns for {@link #invalidate} that cover every row made from the chain. An organization's rows are kept under
     * its tenants' ids, and what is kept for good under no chain at all, so they cover more than that.
     */
    public static List<String> everythingFrom(ChainId chain) {
        return chain instanceof TenantId ? List.of(chain.value() + "/" + ANY, FOR_GOOD + ANY) : List.of(ANY);
    }

    /** Absence is never cached. A load that is under way when its key is invalidated is dropped with it. */
    public <T> Mono<T> get(ChainId chain, CacheKey id, Class<T> type, Supplier<Mono<T>> load) {
        String key = key(chain, id);
        return Mono.deferContextual(
                context -> isTrusted() && !Freshness.isRequired(context) ? through(key, type, load) : load.get());
    }

    /** For what never changes once it exists, such as the tenant that a slug names. */
    public <T> Mono<T> getForGood(String name, Class<T> type, Supplier<Mono<T>> load) {
        return Mono.defer(() -> through(FOR_GOOD + type.getSimpleName() + "/" + name, type, load));
    }

    private <T> Mono<T> through(String key, Class<T> type, Supplier<Mono<T>> load) {
        CompletableFuture<Object> known = entries.getIfPresent(key);
        Object row = known != null && known.isDone() && !known.isCompletedExceptionally() ? known.getNow(null) : null;
        return row != null ? Mono.just(type.cast(row)) : loadOnce(key, type, load);
    }

    private <T> Mono<T> loadOnce(String key, Class<T> type, Supplier<Mono<T>> load) {
        CompletableFuture<Object> mine = new CompletableFuture<>();
        CompletableFuture<Object> entry = entries.asMap().putIfAbsent(key, mine);
        if (entry == null) {
            Mono.defer(load).subscribe(mine::complete, mine::completeExceptionally, () -> mine.complete(null));
            return Mono.fromFuture(mine, true).cast(type);
        }
        // Another request's load may have begun before the row was created, so its "absent" proves nothing.
        return Mono.fromFuture(entry, true).cast(type).switchIfEmpty(Mono.defer(load));
    }

    public boolean isTrusted() {
        return trustedUntil - System.nanoTime() > 0;
    }

    /** A key that ends in an asterisk stands for all that start like it. */
    public void invalidate(Collection<String> keys) {
        for (String key : keys) {
            if (key.endsWith(ANY)) {
                String start = key.substring(0, key.length() - ANY.length());
                entries.asMap().keySet().removeIf(held -> held.startsWith(start));
            } else {
                entries.asMap().remove(key);
            }
        }
    }

    public void clear() {
        entries.asMap().clear();
    }

    /** Every change committed before this moment of {@link System#nanoTime} has been heard. */
    void heardUpTo(long moment) {
        trustedUntil = moment + TRUST_NANOS;
    }
}
