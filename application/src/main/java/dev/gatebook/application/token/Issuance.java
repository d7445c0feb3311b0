package dev.gatebook.application.token;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.client.Client;
import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Origin;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.client.ApplicationConfig;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.token.Grant;
import dev.gatebook.domain.token.Thumbprint;
import org.jspecify.annotations.Nullable;

/** An authenticated application asking its tenant for tokens, with the DPoP key that it has proved. */
public record Issuance(
        Call call, Surface surface, Client client, @Nullable Thumbprint key) {
    public TenantContext tenant() {
        return call.tenant();
    }

    public ApplicationConfig config() {
        return client.config();
    }

    public Origin origin() {
        return call.origin().as(Actor.application(client.id()));
    }

    static Refusal invalidGrant(String message) {
        return Refusal.malformed("invalid_grant", message);
    }

    void guard(Write write) {
        tenant().guard(write);
        client.guard(write);
    }

    /** The tenant, application, user and session are checked again at the commit, under the head's lock. */
    void guard(Write write, Grant grant) {
        guard(write);
        write.require(Guard.Kind.USER_ACTIVE.of(grant.userId()), LiveGrants.ENDED);
        write.require(
                (grant.outlivesSession() ? Guard.Kind.SESSION_NOT_REVOKED : Guard.Kind.SESSION_ACTIVE)
                        .of(grant.sessionId()),
                LiveGrants.ENDED);
    }
}
