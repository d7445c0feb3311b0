package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Owner;
import java.util.List;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** Deletes what a tenant has, some rows at a time. It touches only a tenant whose chain is closed. */
public interface TenantRows {
    /** Every key but the one of the hash chain, and so every secret. The function is told their owners first. */
    Mono<Void> destroyKeys(TenantId tenant, Function<List<Owner>, Mono<Void>> before);

    /** Its projections, working state, jobs and events. */
    Mono<Void> remove(TenantId tenant);
}
