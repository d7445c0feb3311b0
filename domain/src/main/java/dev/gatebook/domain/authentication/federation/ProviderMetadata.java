package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a provider's metadata says. A SAML provider has certificates, in base64, and the others have the rest. One that names itself does so in each callback (RFC 9207). */
public record ProviderMetadata(
        @StoredAs("issuer") String issuer,
        @StoredAs("sign_in_url") HttpUrl signInUrl,
        @StoredAs("sign_in_by_post") boolean signInByPost,
        @StoredAs("certificates") List<String> certificates,
        @StoredAs("token_url") @Nullable HttpUrl tokenUrl,
        @StoredAs("secret_in_body") boolean secretInBody,
        @StoredAs("user_url") @Nullable HttpUrl userUrl,
        @StoredAs("keys_url") @Nullable HttpUrl keysUrl,
        @StoredAs("names_itself") boolean namesItself) {
    /** Codes, secrets and keys travel here, so it must be https unless it stays on this machine. */
    public static HttpUrl secureUrl(String field, @Nullable String text) {
        return Input.required(field, HttpUrl.parseOptional(field, text)).requireKeepsSecrets(field);
    }
}
