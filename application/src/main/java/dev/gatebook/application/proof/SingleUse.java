package dev.gatebook.application.proof;

import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Origin;
import dev.gatebook.application.ledger.Request;
import dev.gatebook.application.ledger.Slot;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.shared.Secret;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** Remembers the ids of proofs and assertions, on every node, for as long as they could be replayed. */
public final class SingleUse {
    private final Ledger ledger;

    public SingleUse(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Answers false if the id was spent before. */
    public Mono<Boolean> spend(Request request, TenantContext tenant, String id, Instant until) {
        Slot<Boolean> slot =
                new Slot<>("spent", tenant.fingerprints().of(new Secret(id)).value(), Boolean.class);
        return ledger.write(new Origin(request, tenant.id(), Actor.ANONYMOUS), write -> {
            if (write.read(slot) != null) {
                return false;
            }
            write.put(slot, true, until);
            return true;
        });
    }
}
