package dev.gatebook.domain.authentication.mfa;

import dev.gatebook.domain.directory.factor.FactorEvent;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.UserEvent;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;

@Stored(value = "user.mfa_succeeded", pruned = PruningStage.SINGLE)
public record MfaSucceeded(
        @StoredAs("user_id") UserId userId,
        @StoredAs("factor_id") FactorId factorId,
        @StoredAs("kind") FactorKind kind,
        @StoredAs("surface") Surface surface)
        implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("factor", FactorEvent.describe(factorId, kind)).and("surface", surface);
    }
}
