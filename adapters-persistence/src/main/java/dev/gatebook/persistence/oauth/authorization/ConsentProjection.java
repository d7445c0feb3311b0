package dev.gatebook.persistence.oauth.authorization;

import dev.gatebook.domain.clients.client.ApplicationDeleted;
import dev.gatebook.domain.directory.scope.ScopeDeleted;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.oauth.authorization.ConsentGranted;
import dev.gatebook.domain.oauth.authorization.ConsentRevoked;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class ConsentProjection implements Projection {
    @Override
    public String name() {
        return "consents";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("consents", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        if (recorded.event() instanceof ConsentGranted event) {
            event.scopes()
                    .forEach(scope -> sql.add(
                            "INSERT INTO consents VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                            recorded.chain(),
                            event.applicationId(),
                            event.userId(),
                            scope));
        } else if (recorded.event() instanceof ConsentRevoked event) {
            sql.add(
                    "DELETE FROM consents WHERE tenant_id = ? AND application_id = ? AND user_id = ?",
                    recorded.chain(),
                    event.applicationId(),
                    event.userId());
        } else if (recorded.event() instanceof ApplicationDeleted event) {
            sql.add(
                    "DELETE FROM consents WHERE tenant_id = ? AND application_id = ?",
                    recorded.chain(),
                    event.applicationId());
        } else if (recorded.event() instanceof ScopeDeleted event) {
            sql.add("DELETE FROM consents WHERE tenant_id = ? AND scope = ?", recorded.chain(), event.name());
        } else if (recorded.event() instanceof UserDeleted event) {
            sql.add("DELETE FROM consents WHERE tenant_id = ? AND user_id = ?", recorded.chain(), event.userId());
        }
    }
}
