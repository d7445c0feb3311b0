package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("mfa.factor_enrolled")
public record FactorEnrolled(UserId userId, FactorId factorId, FactorKind kind, Personal<Factor> factor)
        implements FactorEvent {
    @Override
    public EntryData data() {
        return EntryData.of("factor", FactorEvent.describe(factorId, kind));
    }
}
