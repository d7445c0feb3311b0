package dev.gatebook.persistence.client;

import dev.gatebook.domain.client.ApplicationConfig;
import dev.gatebook.domain.client.ApplicationCreated;
import dev.gatebook.domain.client.ApplicationState;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.json.StoredJson;
import dev.gatebook.persistence.projection.Projection;
import dev.gatebook.persistence.projection.Recorded;
import dev.gatebook.persistence.projection.Statements;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

@Component
class ApplicationProjection implements Projection {
    @Override
    public Map<String, String> tables() {
        return Map.of("applications", "tenant_id");
    }

    @Override
    public void apply(Recorded recorded, Statements sql) {
        if (recorded.event() instanceof ApplicationCreated event) {
            ApplicationConfig config = event.config();
            sql.add(
                    "INSERT INTO applications VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    recorded.chain(),
                    event.applicationId(),
                    config.type(),
                    ApplicationState.ENABLED,
                    StoredJson.write(config),
                    Query.searchText(Stream.of(event.applicationId(), config.name(), config.description())),
                    event.secret(),
                    event.builtIn(),
                    recorded.at(),
                    recorded.at());
        }
    }
}
