package dev.gatebook.application.permissions.evaluation;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.permissions.evaluation.ForwardGraph;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** Lends the evaluator a tenant's graph as it was at an earlier time. */
public interface PastGraphs {
    <T> Mono<T> ask(RequestContext context, String asOf, Function<ForwardGraph, T> question);
}
