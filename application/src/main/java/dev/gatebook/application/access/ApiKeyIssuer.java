package dev.gatebook.application.access;

import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.domain.access.ApiKeyTerms;
import dev.gatebook.domain.access.ApiKeyText;
import dev.gatebook.domain.access.CreateApiKey;
import dev.gatebook.domain.shared.ApiKeyId;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.TenantId;

/** Makes API keys. */
public final class ApiKeyIssuer {
    private final Mint mint;

    public ApiKeyIssuer(Mint mint) {
        this.mint = mint;
    }

    public ApiKeyId newId() {
        return new ApiKeyId(mint.id(ApiKeyId.PREFIX));
    }

    public Secret issue(Write write, TenantId tenant, ApiKeyId id, ApiKeyTerms terms) {
        ApiKeyText text = ApiKeyText.of(terms, tenant, mint.text(44));
        Write tenantWrite = write.on(tenant);
        tenantWrite.send(new CreateApiKey(
                id, terms, tenantWrite.fingerprints().of(text.secret()), text.prefix(), text.lastFour()));
        return text.secret();
    }
}
