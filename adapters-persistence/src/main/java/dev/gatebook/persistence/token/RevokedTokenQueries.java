package dev.gatebook.persistence.token;

import dev.gatebook.application.token.RevokedTokens;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.TokenId;
import dev.gatebook.persistence.cache.NodeCache;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.database.Reads;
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
