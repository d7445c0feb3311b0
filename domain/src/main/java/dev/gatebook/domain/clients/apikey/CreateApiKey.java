package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Fingerprint;

public record CreateApiKey(ApiKeyId keyId, ApiKeyTerms terms, Fingerprint fingerprint, String prefix, String lastFour)
        implements Command {}
