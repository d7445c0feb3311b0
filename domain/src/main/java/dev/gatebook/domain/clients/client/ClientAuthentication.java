package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An application's way to authenticate, and its public keys: listed here, or fetched from its URL. */
public record ClientAuthentication(
        @StoredAs("method") AuthMethod method,
        @StoredAs("jwks") @Nullable Map<String, Object> jwks,
        @StoredAs("jwks_uri") @Nullable HttpUrl jwksUri) {
    private static final String METHOD = "token_endpoint_auth_method";

    static ClientAuthentication parse(
            ApplicationType type,
            @Nullable String method,
            @Nullable Map<String, Object> jwks,
            @Nullable String jwksUri) {
        AuthMethod proving =
                jwks == null && jwksUri == null ? AuthMethod.CLIENT_SECRET_BASIC : AuthMethod.PRIVATE_KEY_JWT;
        AuthMethod usual = type.isConfidential() ? proving : AuthMethod.NONE;
        ClientAuthentication parsed = new ClientAuthentication(
                method == null ? usual : Choice.parse(AuthMethod.class, METHOD, method),
                jwks == null ? null : FreeForm.object("jwks", jwks),
                HttpUrl.parseOptional("jwks_uri", jwksUri));
        if (type.isConfidential() == (parsed.method == AuthMethod.NONE)) {
            throw Refusal.invalid(METHOD, "must be none for the types spa, native and saml, and only for them");
        }
        if (parsed.jwks != null && parsed.jwksUri != null) {
            throw Refusal.invalid("jwks", "cannot be set together with jwks_uri");
        }
        if (parsed.hasKeys() && !type.isConfidential()) {
            throw Refusal.invalid("jwks", "and jwks_uri are only for the types server and m2m");
        }
        if (parsed.method == AuthMethod.PRIVATE_KEY_JWT && !parsed.hasKeys()) {
            throw Refusal.invalid("jwks", "or jwks_uri is required for private_key_jwt");
        }
        return parsed;
    }

    public boolean hasKeys() {
        return jwks != null || jwksUri != null;
    }
}
