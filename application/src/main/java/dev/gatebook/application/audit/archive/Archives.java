package dev.gatebook.application.audit.archive;

import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.tenancy.tenant.ArchiveReceipt;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Keeps the ledgers of decommissioned tenants. */
public interface Archives {
    /** Copies a closed chain, unless that has been done, and fails if the copy does not prove what the chain does. */
    Mono<ArchiveReceipt> write(TenantId tenant);

    /** NDJSON, a part at a time. */
    Flux<String> read(TenantId tenant);

    /** Recomputes every hash, and compares the head and the text's digest with those that were recorded. */
    Mono<Verification> verify(TenantId tenant, ArchiveReceipt recorded);
}
