package dev.gatebook.persistence.token;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.domain.token.FamilyStarted;
import dev.gatebook.domain.token.TokenRefreshed;
import dev.gatebook.domain.token.TokenReuseDetected;
import dev.gatebook.persistence.json.StoredJson;
import dev.gatebook.persistence.projection.Projection;
import dev.gatebook.persistence.projection.Recorded;
import dev.gatebook.persistence.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class FamilyProjection implements Projection {
    @Override
    public Map<String, String> tables() {
        return Map.of("refresh_families", "tenant_id");
    }

    @Override
    public void apply(Recorded recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof FamilyStarted event) {
            sql.add(
                    "INSERT INTO refresh_families (tenant_id, id, granted, expires_at) VALUES (?, ?, ?, ?)",
                    tenant,
                    event.familyId(),
                    StoredJson.write(event.grant()),
                    event.expiresAt());
        } else if (any instanceof TokenRefreshed event) {
            sql.add(
                    "UPDATE refresh_families SET expires_at = ? WHERE tenant_id = ? AND id = ?",
                    event.generation().expiresAt(),
                    tenant,
                    event.familyId());
        } else if (any instanceof TokenReuseDetected event) {
            sql.add(
                    "UPDATE refresh_families SET ended_at = ? WHERE tenant_id = ? AND id = ?",
                    recorded.at(),
                    tenant,
                    event.familyId());
            sql.outdate(tenant, event.familyId());
        }
    }
}
