package dev.gatebook.persistence.tenancy.plan;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.tenancy.plan.MfaDefaultChanged;
import dev.gatebook.domain.tenancy.plan.PlanDefined;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

@Component
class PlanProjection implements Projection {
    @Override
    public String name() {
        return "plans";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("plans", "chain_id", "platform_policy", "chain_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        if (recorded.event() instanceof PlanDefined event) {
            sql.add(
                    "INSERT INTO plans VALUES (?, ?, ?, ?) ON CONFLICT (name) DO UPDATE SET knobs = excluded.knobs, updated_at = excluded.updated_at",
                    recorded.chain(),
                    event.plan(),
                    StoredJson.write(new TreeMap<>(event.knobs())),
                    recorded.at());
        } else if (recorded.event() instanceof MfaDefaultChanged event && recorded.chain() instanceof TenantId) {
            sql.add(
                    "INSERT INTO platform_policy VALUES (?, ?) ON CONFLICT (chain_id) DO UPDATE SET mfa_default = excluded.mfa_default",
                    recorded.chain(),
                    event.required());
        }
    }
}
