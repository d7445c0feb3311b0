package dev.gatebook.persistence.permissions.index;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Workers;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads tenants' indexes in the background, one at a time. A tenant that did not fit waits longer after each try. */
final class IndexLoader implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(IndexLoader.class);
    private static final Duration FIRST_PAUSE = Duration.ofMinutes(1);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(32);
    private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(5);
    private static final long WORTH_A_LINE_IN_THE_LOG = 1 << 20;

    private record Pause(long until, Duration length) {
        Pause(Duration length) {
            this(System.nanoTime() + length.toNanos(), length);
        }
    }

    private final IndexReader reader;
    private final IndexCache cache;
    private final Set<TenantId> queued = ConcurrentHashMap.newKeySet();
    private final Cache<TenantId, Pause> pauses =
            Caffeine.newBuilder().maximumSize(10_000).executor(Runnable::run).build();
    private final Workers thread = new Workers("permission-load-", 1, 1024);

    IndexLoader(IndexReader reader, IndexCache cache) {
        this.reader = reader;
        this.cache = cache;
    }

    void request(TenantId tenant) {
        Pause pause = pauses.getIfPresent(tenant);
        if ((pause == null || pause.until() - System.nanoTime() < 0) && queued.add(tenant)) {
            thread.run(() -> load(tenant))
                    .doFinally(end -> queued.remove(tenant))
                    .subscribe(null, failure -> {
                        LOG.warn("The permission index of {} could not be read: {}", tenant, failure.toString());
                        pauses.put(tenant, new Pause(AFTER_A_FAILURE));
                    });
        }
    }

    @Override
    public void close() {
        thread.close();
    }

    private @Nullable Void load(TenantId tenant) {
        try {
            if (cache.find(tenant) == null) {
                long start = System.nanoTime();
                TenantIndex index = reader.read(tenant, cache::reserve);
                cache.put(index);
                pauses.invalidate(tenant);
                if (index.bytes() >= WORTH_A_LINE_IN_THE_LOG) {
                    LOG.info(
                            "The permission index of {} takes {} MiB, and was read in {} ms.",
                            tenant,
                            index.bytes() >> 20,
                            (System.nanoTime() - start) / 1_000_000);
                }
            }
        } catch (DoesNotFit tooLarge) {
            Pause last = pauses.getIfPresent(tenant);
            Duration next = last == null ? FIRST_PAUSE : last.length().multipliedBy(2);
            pauses.put(tenant, new Pause(next.compareTo(LONGEST_PAUSE) < 0 ? next : LONGEST_PAUSE));
            LOG.warn(
                    "The permission index of {} does not fit in GATEBOOK_PERMISSION_INDEX_MB, so PostgreSQL answers its checks.",
                    tenant);
        } finally {
            cache.reserve(0);
        }
        return null;
    }
}
