package dev.gatebook.persistence.audit.subscription;

import dev.gatebook.domain.audit.subscription.ReplayRequested;
import dev.gatebook.domain.audit.subscription.SubscriptionEvent;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class SubscriptionProjection implements Projection {
    @Override
    public String name() {
        return "subscriptions";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("subscriptions", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        long position = recorded.position();
        if (any instanceof SubscriptionEvent.Created event) {
            sql.add(
                    "INSERT INTO subscriptions VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    recorded.chain(),
                    event.id(),
                    StoredJson.write(event.terms()),
                    event.terms().enabled(),
                    event.signingSecret(),
                    position,
                    position,
                    position,
                    recorded.at(),
                    recorded.at());
        } else if (any instanceof SubscriptionEvent.Changed event) {
            sql.add(
                    "UPDATE subscriptions SET terms = ?, enabled = ?, revision = ?, updated_at = ? WHERE tenant_id = ? AND id = ?",
                    StoredJson.write(event.after()),
                    event.after().enabled(),
                    position,
                    recorded.at(),
                    recorded.chain(),
                    event.id());
        } else if (any instanceof ReplayRequested event) {
            sql.add(
                    "UPDATE subscriptions SET start_after = ?, start_set_at = ?, revision = ? WHERE tenant_id = ? AND id = ?",
                    event.fromPosition() - 1,
                    position,
                    position,
                    recorded.chain(),
                    event.id());
        } else if (any instanceof SubscriptionEvent.Deleted event) {
            sql.add("DELETE FROM subscriptions WHERE tenant_id = ? AND id = ?", recorded.chain(), event.id());
        }
    }
}
