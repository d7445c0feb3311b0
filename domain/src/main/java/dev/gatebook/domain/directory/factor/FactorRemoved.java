package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("mfa.factor_removed")
public record FactorRemoved(UserId userId, FactorId factorId, FactorKind kind) implements FactorEvent {
    @Override
    public EntryData data() {
        return EntryData.of("factor", FactorEvent.describe(factorId, kind));
    }
}
