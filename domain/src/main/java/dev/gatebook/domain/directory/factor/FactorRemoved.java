package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("mfa.factor_removed")
public record FactorRemoved(
        @StoredAs("user_id") UserId userId,
        @StoredAs("factor_id") FactorId factorId,
        @StoredAs("kind") FactorKind kind) implements FactorEvent {
    @Override
    public EntryData data() {
        return EntryData.of("factor", FactorEvent.describe(factorId, kind));
    }
}
