package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.federation.ConnectionKind;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.authentication.federation.UpstreamPerson;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;

public record StoredConnection(
        TenantId tenantId,
        ConnectionId id,
        ConnectionSetup setup,
        Instant createdAt,
        Instant updatedAt,
        Instant refreshedAt) {
    public ConnectionTerms terms() {
        return setup.terms();
    }

    public ProviderMetadata upstream() {
        return setup.upstream();
    }

    /** Each connection has its own, so that one provider's answer cannot pass for another's (RFC 9700, section 4.4.2). */
    public String returnUrl(TenantContext tenant) {
        return base(tenant) + (terms().type() == ConnectionKind.SAML ? "/acs" : "/callback");
    }

    /** Gatebook's entity id as a service provider, and the URL of its metadata. */
    public String entityId(TenantContext tenant) {
        return base(tenant) + "/metadata";
    }

    Fingerprint keyOf(TenantContext tenant, UpstreamPerson person) {
        return tenant.fingerprints()
                .of(new Secret(
                        String.join("\n", "identity", id.value(), upstream().issuer(), person.subject())));
    }

    private String base(TenantContext tenant) {
        return tenant.issuer() + "/federation/" + terms().slug();
    }
}
