package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.TokenId;
import reactor.core.publisher.Mono;

/** Reads which access tokens were revoked one by one, from memory where it can. */
public interface RevokedTokens {
    Mono<Boolean> contains(TenantId tenant, TokenId jti);
}
