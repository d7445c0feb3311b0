package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.federation.ConnectionKind;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.authentication.federation.ProviderPreset;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.value.HttpUrl;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A connection as the API shows it. The last three URLs are Gatebook's own, to be registered at the provider. */
public record ConnectionView(
        ConnectionId id,
        String name,
        String slug,
        ConnectionKind type,
        @Nullable ProviderPreset preset,
        String issuer,
        @Nullable HttpUrl baseUrl,
        @Nullable HttpUrl metadataUrl,
        @Nullable String clientId,
        boolean hasClientSecret,
        List<Scope> scopes,
        List<String> domains,
        List<String> trustedDomains,
        Map<String, String> mapping,
        boolean verifyEmails,
        boolean createUsers,
        boolean updateUsers,
        boolean showButton,
        boolean requireSignedAssertion,
        boolean enabled,
        HttpUrl signInUrl,
        List<String> certificates,
        @Nullable String redirectUri,
        @Nullable String acsUrl,
        @Nullable String spEntityId,
        Instant metadataRefreshedAt,
        Instant createdAt,
        Instant updatedAt) {
    static ConnectionView of(TenantContext tenant, StoredConnection stored) {
        ConnectionTerms terms = stored.terms();
        boolean saml = terms.type() == ConnectionKind.SAML;
        return new ConnectionView(
                stored.id(),
                terms.name(),
                terms.slug(),
                terms.type(),
                terms.preset(),
                stored.upstream().issuer(),
                terms.type() == ConnectionKind.GITHUB ? terms.source() : null,
                saml ? terms.source() : null,
                terms.clientId(),
                stored.setup().secret() != null,
                terms.scopes(),
                terms.domains(),
                terms.trustedDomains(),
                terms.mapping(),
                terms.verifyEmails(),
                terms.createUsers(),
                terms.updateUsers(),
                terms.showButton(),
                terms.requireSignedAssertion(),
                terms.enabled(),
                stored.upstream().signInUrl(),
                stored.upstream().certificates(),
                saml ? null : stored.returnUrl(tenant),
                saml ? stored.returnUrl(tenant) : null,
                saml ? stored.entityId(tenant) : null,
                stored.refreshedAt(),
                stored.createdAt(),
                stored.updatedAt());
    }
}
