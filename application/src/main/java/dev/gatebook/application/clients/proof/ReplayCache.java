package dev.gatebook.application.clients.proof;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** Remembers the ids of proofs and assertions, on every node, for as long as they could be replayed. */
@ApplicationService
public final class ReplayCache {
    private final Ledger ledger;

    public ReplayCache(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Answers false if the id was spent before. */
    public Mono<Boolean> spend(Request request, TenantContext tenant, String id, Instant until) {
        TransientRecord<Boolean> entry = new TransientRecord<>(
                "spent", tenant.fingerprints().of(new Secret(id)).value(), Boolean.class);
        return ledger.write(new Origin(request, tenant.id(), Actor.ANONYMOUS), transaction -> {
            if (transaction.transients().read(entry) != null) {
                return false;
            }
            transaction.transients().put(entry, true, until);
            return true;
        });
    }
}
