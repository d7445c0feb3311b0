package dev.gatebook.application.oauth.codegrant;

import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The verifier arrives already hashed to its S256 challenge. Resources are those of RFC 8707. */
public record CodeGrantRequest(
        Secret code, @Nullable String redirectUri, @Nullable String verifierChallenge, List<String> resources)
        implements TokenRequest {}
