package dev.gatebook.persistence.access;

import dev.gatebook.domain.access.ApiKeyCreated;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.persistence.projection.Projection;
import dev.gatebook.persistence.projection.Recorded;
import dev.gatebook.persistence.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class ApiKeyProjection implements Projection {
    @Override
    public Map<String, String> tables() {
        return Map.of("api_keys", "tenant_id");
    }

    @Override
    public void apply(Recorded recorded, Statements sql) {
        if (recorded.event() instanceof ApiKeyCreated event) {
            sql.add(
                    "INSERT INTO api_keys VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    recorded.chain(),
                    event.keyId(),
                    event.name(),
                    event.type(),
                    event.fingerprint(),
                    event.prefix(),
                    event.lastFour(),
                    Scope.join(event.scopes()),
                    event.expiresAt(),
                    recorded.at());
        }
    }
}
