package dev.gatebook.persistence.shared.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;

/**
 * Tells readers that a chain has grown: at once after this node's own commits, and by polling for those of others. A
 * NOTIFY with each commit would make all of the database's commits take turns.
 */
@Component
public class HeadWatch implements Chains, SmartLifecycle {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Refusal STOPPING = Refusal.unavailable("The server is stopping.");

    private record Waiter(long past, MonoSink<Long> sink) {}

    private final Reads reads;
    private final Cache<ChainId, Long> known =
            Caffeine.newBuilder().maximumSize(10_000).executor(Runnable::run).build();
    private final Map<ChainId, Set<Waiter>> waiting = new ConcurrentHashMap<>();
    private final Disposable.Swap polling = Disposables.swap();
    private volatile boolean running;

    HeadWatch(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Flux<Head> all() {
        return PageRequest.all(
                page -> reads.list(
                                Query.of("SELECT * FROM chains WHERE NOT closed")
                                        .page("id", page),
                                HeadWatch::head)
                        .map(rows -> page.page(rows, HeadWatch::key)),
                HeadWatch::key);
    }

    @Override
    public Mono<Head> head(ChainId chain) {
        return reads.one(Query.of("SELECT * FROM chains WHERE id = ? AND NOT closed", chain), HeadWatch::head);
    }

    @Override
    public Mono<Long> headPast(ChainId chain, long position) {
        return Mono.create(sink -> {
            Waiter waiter = new Waiter(position, sink);
            waiting.compute(chain, (id, others) -> {
                Set<Waiter> all = others == null ? ConcurrentHashMap.newKeySet() : others;
                all.add(waiter);
                return all;
            });
            sink.onDispose(() ->
                    waiting.computeIfPresent(chain, (id, all) -> all.remove(waiter) && all.isEmpty() ? null : all));
            Long head = known.getIfPresent(chain);
            if (!running) {
                sink.error(STOPPING);
            } else if (head != null && head > position) {
                sink.success(head);
            }
        });
    }

    public void reached(Head head) {
        long position = known.asMap().merge(head.chain(), head.position(), Math::max);
        List.copyOf(waiting.getOrDefault(head.chain(), Set.of())).forEach(waiter -> {
            if (position > waiter.past()) {
                waiter.sink().success(position);
            }
        });
    }

    @Override
    public void start() {
        running = true;
        polling.update(Mono.delay(POLL)
                .map(tick -> waiting.keySet().stream().map(ChainId::value).toArray(String[]::new))
                .filter(ids -> ids.length > 0)
                .flatMap(ids ->
                        reads.list(Query.of("SELECT * FROM chains WHERE id = ANY (?)", (Object) ids), HeadWatch::head))
                .onErrorComplete()
                .repeat()
                .subscribe(heads -> heads.forEach(this::reached)));
    }

    /** Ends the streams, for which a graceful stop would otherwise wait in vain. */
    @Override
    public void stop() {
        running = false;
        polling.update(Disposables.disposed());
        waiting.values().stream()
                .flatMap(Set::stream)
                .toList()
                .forEach(waiter -> waiter.sink().error(STOPPING));
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private static Head head(Columns row) {
        return new Head(ChainId.of(row.text("id")), row.get("position", Long.class));
    }

    private static String key(Head head) {
        return head.chain().value();
    }
}
