package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/** Removes every factor, and has the user enrol one at their next sign-in. */
@Stored("mfa.factor_admin_reset")
public record FactorsReset(
        @StoredAs("user_id") UserId userId,
        @StoredAs("removed") List<FactorId> removed) implements FactorEvent {
    @Override
    public EntryData data() {
        return EntryData.of("factor_ids", removed);
    }
}
