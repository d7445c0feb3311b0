package dev.gatebook.application.oauth.refresh;

import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;

/** With no scopes or resources it asks for all that were granted. */
public record RefreshGrantRequest(Secret refreshToken, List<Scope> scopes, List<String> resources)
        implements TokenRequest {}
