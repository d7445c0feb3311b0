package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.audit.archive.Archives;
import dev.gatebook.application.directory.message.Outbox;
import dev.gatebook.application.oauth.logout.FinalLogout;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.LedgerClosed;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.tenancy.tenant.Deprovisioning;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import java.util.function.Consumer;
import reactor.core.publisher.Mono;

/** The steps of a decommissioning. The tenant serves nothing from before the first. */
@ApplicationService
final class DeprovisioningSteps {

    private final FinalLogout logout;
    private final Archives archives;
    private final TenantRows rows;
    private final Outbox outbox;

    DeprovisioningSteps(FinalLogout logout, Archives archives, TenantRows rows, Outbox outbox) {
        this.logout = logout;
        this.archives = archives;
        this.rows = rows;
        this.outbox = outbox;
    }

    Mono<Consumer<LedgerTransaction>> prepare(SagaMove move) {
        TenantId tenant = move.tenantId();
        return switch (move.step()) {
            case END_SESSIONS ->
                logout.endEverySession(Origin.ofSystem(move.workflowId(), tenant), tenant)
                        .thenReturn(transaction -> {});
            case CLOSE_LEDGER ->
                Mono.just(transaction -> {
                    transaction.on(tenant).record(new LedgerClosed(move.workflowId()));
                    transaction.on(tenant).closeChain();
                });
            case WRITE_ARCHIVE ->
                archives.write(tenant)
                        .map(archive ->
                                transaction -> transaction.record(new Deprovisioning.Archived(tenant, archive)));
            case DESTROY_KEYS ->
                rows.destroyKeys(
                                tenant,
                                owners -> outbox.forget(owners.stream()
                                        .filter(Owner::isOfItsChainAlone)
                                        .toList()))
                        .thenReturn(transaction -> {});
            case REMOVE_ROWS -> rows.remove(tenant).thenReturn(transaction -> {});
            default -> throw new IllegalArgumentException(move.step().value());
        };
    }
}
