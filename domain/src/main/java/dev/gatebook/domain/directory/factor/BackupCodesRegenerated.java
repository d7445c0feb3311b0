package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Stored("mfa.backup_codes_regenerated")
public record BackupCodesRegenerated(
        @StoredAs("user_id") UserId userId,
        @StoredAs("factor_id") FactorId factorId,
        @StoredAs("codes") List<Fingerprint> codes,
        @StoredAs("generated_at") Instant generatedAt,
        @StoredAs("replaces") @Nullable FactorId replaces)
        implements FactorEvent {
    @Override
    public EntryData data() {
        return EntryData.of("factor", FactorEvent.describe(factorId, FactorKind.BACKUP_CODES))
                .and("count", codes.size());
    }
}
