package dev.gatebook.application.oauth.token;

import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import org.jspecify.annotations.Nullable;

/** An authenticated application asking its tenant for tokens, with the DPoP key that it has proved. */
public record TokenRequestContext(
        RequestContext context,
        SurfacePolicy policy,
        Client client,
        @Nullable Thumbprint key) {
    public Surface surface() {
        return policy.surface();
    }

    public TenantContext tenant() {
        return context.tenant();
    }

    public ApplicationConfig config() {
        return client.config();
    }

    public Origin origin() {
        return context.origin().as(Actor.application(client.id()));
    }

    public static Refusal invalidGrant(String message) {
        return Refusal.malformed("invalid_grant", message);
    }

    public void requireLive(LedgerTransaction transaction) {
        tenant().requireActive(transaction);
        client.requireEnabled(transaction);
    }
}
