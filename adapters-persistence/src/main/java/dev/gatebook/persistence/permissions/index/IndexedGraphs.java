package dev.gatebook.persistence.permissions.index;

import dev.gatebook.application.permissions.evaluation.Graphs;
import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.permissions.model.GraphState;
import dev.gatebook.persistence.permissions.model.Snapshots;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.database.Workers;
import java.time.Duration;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/**
 * Answers from a tenant's index once that has reached every answered write, and otherwise from PostgreSQL. The node's
 * cache says how far that is, so a check is as fresh as any other cached read.
 */
@Component
public class IndexedGraphs implements Graphs, AutoCloseable {
    private static final Duration IDLE = Duration.ofMinutes(1);

    private final NodeCache cache;
    private final Reads reads;
    private final Snapshots snapshots;
    private final boolean enabled;
    private final IndexCache shelf;
    private final IndexReader reader;
    private final IndexLoader loader;
    // Apart, so that slow questions to the database hold up no tenant that has an index.
    private final Workers inMemory = new Workers("permission-index-", 4, 1024);
    private final Workers inDatabase = new Workers("permission-query-", 4, 1024);

    IndexedGraphs(NodeCache cache, Reads reads, Snapshots snapshots, IndexLimit limit) {
        this.cache = cache;
        this.reads = reads;
        this.snapshots = snapshots;
        this.enabled = limit.bytes() > 0;
        this.shelf = new IndexCache(limit, IDLE);
        this.reader = new IndexReader(snapshots);
        this.loader = new IndexLoader(reader, shelf);
    }

    @Override
    public <T> Mono<T> ask(TenantId tenant, Function<Graph, T> question) {
        return Mono.defer(() -> {
            TenantIndex index = shelf.find(tenant);
            return index == null
                    ? fromDatabase(tenant, question)
                    : cache.get(tenant, GraphState.KEY, GraphState.class, () -> GraphState.read(reads, tenant))
                            .flatMap(needed -> fromIndex(index, needed, question));
        });
    }

    /** Whether this node holds the tenant's graph in memory. */
    public boolean holds(TenantId tenant) {
        return shelf.find(tenant) != null;
    }

    @Override
    public void close() {
        loader.close();
        inMemory.close();
        inDatabase.close();
    }

    private <T> Mono<T> fromIndex(TenantIndex index, GraphState needed, Function<Graph, T> question) {
        T answer = index.state().hasReached(needed) ? index.askQuickly(question) : null;
        return answer != null
                ? Mono.just(answer)
                : inMemory.<T>run(() -> catchUp(index, needed) ? index.ask(question) : null)
                        .switchIfEmpty(Mono.defer(() -> {
                            shelf.drop(index);
                            return fromDatabase(index.tenant, question);
                        }));
    }

    /** False if the index is of no more use. */
    private boolean catchUp(TenantIndex index, GraphState needed) {
        synchronized (index) {
            try {
                if (!index.state().hasReached(needed) && index.equals(shelf.find(index.tenant))) {
                    if (reader.follow(index)) {
                        shelf.resize(index);
                    } else {
                        shelf.drop(index);
                    }
                }
                return index.state().hasReached(needed);
            } catch (DoesNotFit outgrown) {
                return false;
            }
        }
    }

    private <T> Mono<T> fromDatabase(TenantId tenant, Function<Graph, T> question) {
        if (enabled) {
            loader.request(tenant);
        }
        return inDatabase.run(() -> snapshots.ask(tenant, question));
    }
}
