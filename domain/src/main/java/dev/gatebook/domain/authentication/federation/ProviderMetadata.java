package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a provider's metadata says. A SAML provider has certificates, in base64, and the others have the rest. One that names itself does so in each callback (RFC 9207). */
public record ProviderMetadata(
        String issuer,
        HttpUrl signInUrl,
        boolean signInByPost,
        List<String> certificates,
        @Nullable HttpUrl tokenUrl,
        boolean secretInBody,
        @Nullable HttpUrl userUrl,
        @Nullable HttpUrl keysUrl,
        boolean namesItself) {
    /** Codes, secrets and keys travel here, so it must be https unless it stays on this machine. */
    public static HttpUrl secureUrl(String field, @Nullable String text) {
        return Input.required(field, HttpUrl.parseOptional(field, text)).requireKeepsSecrets(field);
    }
}
