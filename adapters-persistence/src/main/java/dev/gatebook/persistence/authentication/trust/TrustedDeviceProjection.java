package dev.gatebook.persistence.authentication.trust;

import dev.gatebook.domain.authentication.trust.DeviceTrustChanged;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.LedgerRestored;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class TrustedDeviceProjection implements Projection {
    private static final String OF_TENANT = "DELETE FROM trusted_devices WHERE tenant_id = ?";

    @Override
    public String name() {
        return "trusted_devices";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("trusted_devices", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof DeviceTrustChanged event) {
            event.ended().forEach(id -> sql.add(OF_TENANT + " AND user_id = ? AND id = ?", tenant, event.userId(), id));
            if (event.trust().value() != null) {
                sql.add(OF_TENANT + " AND user_id = ? AND expires_at <= ?", tenant, event.userId(), recorded.at());
                sql.add(
                        "INSERT INTO trusted_devices VALUES (?, ?, ?, ?, ?)",
                        tenant,
                        event.userId(),
                        event.trustId(),
                        recorded.position(),
                        event.trustedUntil());
            }
        } else if (any instanceof UserDeleted event) {
            sql.add(OF_TENANT + " AND user_id = ?", tenant, event.userId());
        } else if (any instanceof LedgerRestored event && !event.moved()) {
            // Any of them may have been taken back since the backup.
            sql.add(OF_TENANT, tenant);
        }
    }
}
