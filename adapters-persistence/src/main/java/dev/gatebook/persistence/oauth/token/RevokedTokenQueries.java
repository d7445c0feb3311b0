package dev.gatebook.persistence.oauth.token;

import dev.gatebook.application.oauth.token.RevokedTokens;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class RevokedTokenQueries implements RevokedTokens {
    private final Reads reads;
    private final NodeCache cache;

    RevokedTokenQueries(Reads reads, NodeCache cache) {
        this.reads = reads;
        this.cache = cache;
    }

    @Override
    public Mono<Boolean> contains(TenantId tenant, TokenId jti) {
        return cache.get(
                tenant,
                jti,
                Boolean.class,
                () -> reads.exists(
                        Query.of("SELECT 1 FROM revoked_tokens WHERE tenant_id = ? AND jti = ?", tenant, jti)));
    }
}
