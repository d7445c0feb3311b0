package dev.gatebook.application.clients.client;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gatebook as one application's identity provider. Each application has certificates, and so an entity id, of its own. */
public record SamlProvider(String entityId, String metadataUrl, String ssoUrl, List<Certificate> certificates) {
    /** The first signs. One that waits for the end of a rotation has that deadline. */
    public record Certificate(
            String fingerprint,
            String certificate,
            Instant expiresAt,
            @Nullable Instant finalizeBy) {}

    public static SamlProvider of(TenantContext tenant, Client client) {
        String base = tenant.issuer() + "/saml/" + client.id().value();
        return new SamlProvider(
                base + "/metadata",
                base + "/metadata",
                base + "/sso",
                client.certificates().stream()
                        .map(each -> new Certificate(
                                each.fingerprint(), each.certificate(), each.expiresAt(), each.activatesBy()))
                        .toList());
    }
}
