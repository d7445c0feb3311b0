package dev.gatebook.persistence.protection.flow;

import dev.gatebook.domain.directory.user.BreachEvent;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.protection.flow.ActionId;
import dev.gatebook.domain.protection.flow.ActionPipelineEvent;
import dev.gatebook.domain.protection.threat.FeedEvent;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class ProtectionProjection implements Projection {

    @Override
    public String name() {
        return "protection";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of(
                "actions",
                "tenant_id",
                "flows",
                "tenant_id",
                "threat_feeds",
                "tenant_id",
                "breach_incidents",
                "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof ActionPipelineEvent || any instanceof FeedEvent) {
            configure(recorded, sql);
            // The tenant's context has its flows and feeds.
            sql.outdate(tenant, tenant);
        } else if (any instanceof BreachEvent.Opened event) {
            sql.add(
                    "INSERT INTO breach_incidents VALUES (?, ?, ?, ?)",
                    tenant,
                    event.incidentId(),
                    event.userId(),
                    recorded.at());
        } else if (any instanceof BreachEvent.Resolved event) {
            sql.add(
                    "UPDATE breach_incidents SET resolution = ?, resolved_at = ? WHERE tenant_id = ? AND id = ?",
                    event.resolution(),
                    recorded.at(),
                    tenant,
                    event.incidentId());
        } else if (any instanceof UserDeleted event) {
            sql.add("DELETE FROM breach_incidents WHERE tenant_id = ? AND user_id = ?", tenant, event.userId());
        }
    }

    private static void configure(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof ActionPipelineEvent.OfAction event) {
            store("actions", recorded, event.action().id(), event.action(), sql);
        } else if (any instanceof ActionPipelineEvent.Deleted event) {
            sql.add("DELETE FROM actions WHERE tenant_id = ? AND id = ?", tenant, event.actionId());
        } else if (any instanceof ActionPipelineEvent.OfFlow event) {
            sql.add(
                    "INSERT INTO flows VALUES (?, ?, ?) ON CONFLICT (tenant_id, slot) DO UPDATE SET actions = excluded.actions",
                    tenant,
                    event.slot(),
                    event.actions().stream().map(ActionId::value).toArray(String[]::new));
        } else if (any instanceof FeedEvent.Removed event) {
            sql.add(
                    "DELETE FROM threat_feeds WHERE tenant_id = ? AND id = ?",
                    tenant,
                    event.feed().id());
        } else if (any instanceof FeedEvent event) {
            store("threat_feeds", recorded, event.feed().id(), event.feed(), sql);
        }
    }

    private static void store(String table, RecordedEvent recorded, Value id, Object body, Statements sql) {
        sql.add(
                "INSERT INTO " + table
                        + " VALUES (?, ?, ?, ?, ?) ON CONFLICT (tenant_id, id) DO UPDATE SET body = excluded.body, updated_at = excluded.updated_at",
                recorded.chain(),
                id,
                StoredJson.write(body),
                recorded.at(),
                recorded.at());
    }
}
