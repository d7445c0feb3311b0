package dev.gatebook.application.oauth.token;

import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import org.jspecify.annotations.Nullable;

/** An authenticated application asking its tenant for tokens, with the DPoP key that it has proved. */
public record TokenRequestContext(
        RequestContext call,
        Surface surface,
        Client client,
        @Nullable Thumbprint key) {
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

    void guard(LedgerTransaction write) {
        tenant().guard(write);
        client.guard(write);
    }

    /** The tenant, application, user and session are checked again at the commit, under the head's lock. */
    void guard(LedgerTransaction write, Grant grant) {
        guard(write);
        write.require(Precondition.Kind.USER_ACTIVE.of(grant.userId()), LiveGrants.ENDED);
        write.require(
                (grant.outlivesSession() ? Precondition.Kind.SESSION_NOT_REVOKED : Precondition.Kind.SESSION_ACTIVE)
                        .of(grant.sessionId()),
                LiveGrants.ENDED);
    }
}
