package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;

/** With the last code the set itself is gone. */
@Stored("mfa.backup_code_used")
public record BackupCodeUsed(
        @StoredAs("user_id") UserId userId,
        @StoredAs("factor_id") FactorId factorId,
        @StoredAs("code") Fingerprint code,
        @StoredAs("remaining") int remaining)
        implements FactorEvent {
    @Override
    public EntryData data() {
        return EntryData.of("factor", FactorEvent.describe(factorId, FactorKind.BACKUP_CODES))
                .and("remaining", remaining);
    }
}
