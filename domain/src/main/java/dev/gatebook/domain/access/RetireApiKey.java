package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.Decision;
import dev.gatebook.domain.shared.ApiKeyId;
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
