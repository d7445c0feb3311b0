package dev.gatebook.persistence.session;

import dev.gatebook.domain.session.SessionState;
import dev.gatebook.domain.session.SignedIn;
import dev.gatebook.persistence.json.StoredJson;
import dev.gatebook.persistence.projection.Projection;
import dev.gatebook.persistence.projection.Recorded;
import dev.gatebook.persistence.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class SessionProjection implements Projection {
    @Override
    public Map<String, String> tables() {
        return Map.of("sessions", "tenant_id");
    }

    @Override
    public void apply(Recorded recorded, Statements sql) {
        if (recorded.event() instanceof SignedIn event) {
            sql.add(
                    "INSERT INTO sessions VALUES (?, ?, ?, ?, ?, ?, ?)",
                    recorded.chain(),
                    event.sessionId(),
                    event.userId(),
                    SessionState.ACTIVE,
                    StoredJson.write(event.authentication()),
                    event.secret(),
                    recorded.at());
        }
    }
}
