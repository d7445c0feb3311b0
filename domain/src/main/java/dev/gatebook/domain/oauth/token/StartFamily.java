package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** Answers false when the family exists: its code has then been used twice, and the family ends. */
public record StartFamily(
        @TargetAggregateIdentifier FamilyId familyId,
        Grant grant,
        @Nullable Fingerprint refreshToken,
        Instant expiresAt)
        implements Decision<Boolean> {
    @Override
    public Class<Boolean> outcomeType() {
        return Boolean.class;
    }
}
