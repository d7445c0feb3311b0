package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import java.util.function.Consumer;
import reactor.core.publisher.Mono;

/** The work of every saga's moves. */
public interface SagaSteps {
    /**
     * Does what is slow or lies outside the ledger, which must be safe to do twice. Answers with the rest, for the write that
     * records the move. That write is addressed to the organization.
     */
    Mono<Consumer<LedgerTransaction>> prepare(SagaMove move);
}
