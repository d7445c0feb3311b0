package dev.gatebook.application.clients.apikey;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.clients.apikey.ApiKeyTerms;
import dev.gatebook.domain.clients.apikey.ApiKeyText;
import dev.gatebook.domain.clients.apikey.CreateApiKey;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Secret;

/** Makes API keys. */
public final class ApiKeyIssuer {
    private final Mint mint;

    public ApiKeyIssuer(Mint mint) {
        this.mint = mint;
    }

    public ApiKeyId newId() {
        return new ApiKeyId(mint.id(ApiKeyId.PREFIX));
    }

    public Secret issue(LedgerTransaction write, TenantId tenant, ApiKeyId id, ApiKeyTerms terms) {
        ApiKeyText text = ApiKeyText.of(terms, tenant, mint.text(44));
        LedgerTransaction tenantWrite = write.on(tenant);
        tenantWrite.send(new CreateApiKey(
                id, terms, tenantWrite.fingerprints().of(text.secret()), text.prefix(), text.lastFour()));
        return text.secret();
    }
}
