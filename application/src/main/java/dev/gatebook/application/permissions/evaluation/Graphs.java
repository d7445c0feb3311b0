package dev.gatebook.application.permissions.evaluation;

import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** Lends the evaluator a tenant's graph. */
public interface Graphs {
    /**
     * Asks the question of one state that holds every answered write. The question may be broken off and asked again,
     * so it must have no effect, and its answer must not keep the graph.
     */
    <T> Mono<T> ask(TenantId tenant, Function<Graph, T> question);
}
