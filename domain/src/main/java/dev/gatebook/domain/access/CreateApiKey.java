package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.ApiKeyId;
import dev.gatebook.domain.shared.Fingerprint;

public record CreateApiKey(ApiKeyId keyId, ApiKeyTerms terms, Fingerprint fingerprint, String prefix, String lastFour)
        implements Command {}
