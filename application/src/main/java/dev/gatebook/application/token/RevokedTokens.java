package dev.gatebook.application.token;

import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.TokenId;
import reactor.core.publisher.Mono;

/** Reads which access tokens were revoked one by one, from memory where it can. */
public interface RevokedTokens {
    Mono<Boolean> contains(TenantId tenant, TokenId jti);
}
