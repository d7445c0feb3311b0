package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.function.Consumer;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** The port for every write. */
public interface Ledger {
    Refusal CLOSED = Refusal.forbidden("tenant_not_active", "This tenant's ledger is closed.");
    /**
     * Runs the work off the event loop and commits all that it did, or nothing. The answer comes once the write is on
     * disk and visible. After a conflict the work runs again, so it must have no effect outside its {@link LedgerTransaction}.
     */
    <T> Mono<T> write(Origin origin, Function<LedgerTransaction, T> work);

    default Mono<Void> run(Origin origin, Consumer<LedgerTransaction> work) {
        return write(origin, transaction -> {
                    work.accept(transaction);
                    return true;
                })
                .then();
    }
}
