package dev.gatebook.domain.authentication.mfa;

import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.FactorEvent;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.UserEvent;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Surface;

@Stored("user.mfa_failed")
public record MfaFailed(UserId userId, FactorId factorId, FactorKind kind, SignInFailure reason, Surface surface)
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
