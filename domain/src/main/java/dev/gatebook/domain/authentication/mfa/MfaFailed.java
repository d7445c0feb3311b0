package dev.gatebook.domain.authentication.mfa;

import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.FactorEvent;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.UserEvent;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;

@Stored(value = "user.mfa_failed", pruned = PruningStage.SINGLE)
public record MfaFailed(
        @StoredAs("user_id") UserId userId,
        @StoredAs("factor_id") FactorId factorId,
        @StoredAs("kind") FactorKind kind,
        @StoredAs("reason") SignInFailure reason,
        @StoredAs("surface") Surface surface)
        implements UserEvent {
    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }

    @Override
    public EntryData data() {
        return EntryData.of("factor", FactorEvent.describe(factorId, kind))
                .and("reason", reason)
                .and("surface", surface);
    }
}
