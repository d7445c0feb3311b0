package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.Decision;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers with the terms that the successor inherits. */
public record RetireApiKey(
        @TargetAggregateIdentifier ApiKeyId keyId,
        ApiKeyId successor,
        Authority authority,
        Instant now,
        Instant revokesAt)
        implements Decision<ApiKeyTerms> {
    @Override
    public Class<ApiKeyTerms> outcomeType() {
        return ApiKeyTerms.class;
    }
}
