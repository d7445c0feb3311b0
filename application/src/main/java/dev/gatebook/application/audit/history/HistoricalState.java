package dev.gatebook.application.audit.history;

import dev.gatebook.domain.permissions.evaluation.ForwardGraph;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Subject;
import java.time.Instant;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** A tenant as it was at a position of its ledger. A user who has been erased since is not in it. */
public interface HistoricalState {
    /** The last position at or before the time. */
    Mono<Long> positionAt(TenantId tenant, Instant time);

    /** Runs a read about one user, group or application against its rows of that moment. */
    <T> Mono<T> read(TenantId tenant, long position, Subject about, Mono<T> read);

    <T> Mono<T> ask(TenantId tenant, long position, Function<ForwardGraph, T> question);
}
