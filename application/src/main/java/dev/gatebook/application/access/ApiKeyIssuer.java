package dev.gatebook.application.access;

import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.domain.access.ApiKeyText;
import dev.gatebook.domain.access.ApiKeyType;
import dev.gatebook.domain.access.CreateApiKey;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.ApiKeyId;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.TenantId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes API keys. */
public final class ApiKeyIssuer {
    private final Mint mint;

    public record Issued(ApiKeyId id, Secret key) {}

    public ApiKeyIssuer(Mint mint) {
        this.mint = mint;
    }

    public Issued issue(
            Write write,
            TenantId tenant,
            ApiKeyType type,
            String name,
            List<Scope> scopes,
            @Nullable Instant expiresAt) {
        ApiKeyId id = new ApiKeyId(mint.id(ApiKeyId.PREFIX));
        ApiKeyText text = ApiKeyText.of(type, tenant, mint.text(44));
        Write tenantWrite = write.on(tenant);
        tenantWrite.send(new CreateApiKey(
                id,
                name,
                type,
                tenantWrite.fingerprints().of(text.secret()),
                text.prefix(),
                text.lastFour(),
                scopes,
                expiresAt));
        return new Issued(id, text.secret());
    }
}
