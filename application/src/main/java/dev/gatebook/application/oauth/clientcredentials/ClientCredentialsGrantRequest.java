package dev.gatebook.application.oauth.clientcredentials;

import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.domain.shared.access.Scope;
import java.util.List;

/** An application asks for a token of its own. Resources are those of RFC 8707. */
public record ClientCredentialsGrantRequest(List<Scope> scopes, List<String> resources) implements TokenRequest {}
