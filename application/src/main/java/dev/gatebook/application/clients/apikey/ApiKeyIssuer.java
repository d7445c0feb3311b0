package dev.gatebook.application.clients.apikey;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.apikey.ApiKeyTerms;
import dev.gatebook.domain.clients.apikey.ApiKeyText;
import dev.gatebook.domain.clients.apikey.CreateApiKey;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Secret;

/** Makes API keys. */
@ApplicationService
public final class ApiKeyIssuer {
    private final IdGenerator ids;
    private final SecretGenerator secrets;

    public ApiKeyIssuer(IdGenerator ids, SecretGenerator secrets) {
        this.ids = ids;
        this.secrets = secrets;
    }

    public ApiKeyId newId() {
        return new ApiKeyId(ids.next(ApiKeyId.PREFIX));
    }

    public Secret issue(LedgerTransaction transaction, TenantId tenant, ApiKeyId id, ApiKeyTerms terms) {
        ApiKeyText text = ApiKeyText.of(terms, tenant, secrets.text(44));
        LedgerTransaction onTenant = transaction.on(tenant);
        onTenant.send(new CreateApiKey(
                id, terms, onTenant.vault().fingerprints().of(text.secret()), text.prefix(), text.lastFour()));
        return text.secret();
    }
}
