package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.Choice;
import java.util.List;

public enum ApplicationType implements Choice {
    SPA,
    NATIVE,
    SERVER,
    M2M,
    SAML;

    /** Whether the application can keep a secret (RFC 6749, section 2.1). */
    public boolean isConfidential() {
        return this == SERVER || this == M2M;
    }

    List<GrantType> usualGrants() {
        if (this == SAML) {
            return List.of();
        }
        return this == M2M
                ? List.of(GrantType.CLIENT_CREDENTIALS)
                : List.of(GrantType.AUTHORIZATION_CODE, GrantType.REFRESH_TOKEN);
    }
}
