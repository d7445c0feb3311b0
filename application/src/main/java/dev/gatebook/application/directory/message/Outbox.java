package dev.gatebook.application.directory.message;

import dev.gatebook.domain.shared.ledger.Owner;
import java.util.List;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** Where messages go that the operator has set no transport for. */
public interface Outbox {
    /** Removes any messages that this node has kept for these owners. */
    Mono<Void> forget(List<Owner> owners);

    /** Sends a message if it still waits. An erasure during the sending has looked for copies too early. */
    default <T> Mono<Void> send(Mono<T> waiting, Function<T, Mono<Void>> transport, Function<T, Owner> owner) {
        return waiting.flatMap(message -> transport
                .apply(message)
                .then(waiting.hasElement())
                .flatMap(stands -> stands ? Mono.empty() : forget(List.of(owner.apply(message)))));
    }
}
