package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Duration;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** The presented token is known to be one that this family once issued. */
public record RotateFamily(
        @TargetAggregateIdentifier FamilyId familyId,
        Fingerprint presented,
        Fingerprint replacement,
        TokenFacts accessToken,
        Instant now,
        Duration lifetime,
        Duration grace)
        implements Decision<RotateFamily.Result> {
    public enum Result {
        ROTATED,
        REUSED,
        EXPIRED,
        ENDED
    }

    @Override
    public Class<Result> outcomeType() {
        return Result.class;
    }
}
