package dev.gatebook.persistence.tenancy.settings;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.tenancy.key.SigningKeyCreated;
import dev.gatebook.domain.tenancy.settings.PlanApplied;
import dev.gatebook.domain.tenancy.settings.PolicyUpdated;
import dev.gatebook.domain.tenancy.settings.SettingsInitialized;
import dev.gatebook.domain.tenancy.tenant.ProvisionRemoved;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** A tenant's settings, its plan's values and its signing keys. */
@Component
class SettingsProjection implements Projection {
    @Override
    public String name() {
        return "settings";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("tenant_plans", "tenant_id", "tenant_settings", "tenant_id", "signing_keys", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        if (any instanceof ProvisionRemoved event) {
            if (event.step() == SagaStep.SIGNING_KEY || event.step() == SagaStep.SETTINGS) {
                sql.add(
                        "DELETE FROM " + (event.step() == SagaStep.SETTINGS ? "tenant_settings" : "signing_keys")
                                + " WHERE tenant_id = ?",
                        event.tenantId());
            }
            sql.outdated().addAll(NodeCache.everythingFrom(event.tenantId()));
        } else if (any instanceof PlanApplied event) {
            sql.add(
                    "INSERT INTO tenant_plans VALUES (?, ?) ON CONFLICT (tenant_id) DO UPDATE SET knobs = excluded.knobs",
                    event.tenantId(),
                    StoredJson.write(new TreeMap<>(event.knobs())));
            sql.outdate(event.tenantId(), event.tenantId());
        } else if (any instanceof SettingsInitialized event) {
            event.overrides().forEach((key, value) -> set(event.tenantId(), key, value, sql));
        } else if (any instanceof PolicyUpdated event && event.diff().value() != null) {
            event.diff().value().forEach((key, change) -> set(event.tenantId(), key, change.to(), sql));
        } else if (any instanceof SigningKeyCreated event) {
            sql.add(
                    "UPDATE signing_keys SET expires_at = least(expires_at, ?::timestamptz) WHERE tenant_id = ?",
                    event.earlierKeysExpireAt(),
                    recorded.chain());
            sql.add(
                    "INSERT INTO signing_keys VALUES (?, ?, ?, ?, ?, ?, ?)",
                    recorded.chain(),
                    event.kid(),
                    event.algorithm(),
                    event.publicJwk(),
                    event.privateKey(),
                    recorded.position(),
                    recorded.at());
            sql.outdate(recorded.chain(), recorded.chain());
        }
    }

    private static void set(TenantId tenant, String key, @Nullable Object value, Statements sql) {
        sql.add("DELETE FROM tenant_settings WHERE tenant_id = ? AND key = ?", tenant, key);
        if (value != null) {
            sql.add("INSERT INTO tenant_settings VALUES (?, ?, ?)", tenant, key, StoredJson.write(value));
        }
        sql.outdate(tenant, tenant);
    }
}
