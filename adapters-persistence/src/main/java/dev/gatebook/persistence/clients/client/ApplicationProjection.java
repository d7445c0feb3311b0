package dev.gatebook.persistence.clients.client;

import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.ApplicationCreated;
import dev.gatebook.domain.clients.client.ApplicationDeleted;
import dev.gatebook.domain.clients.client.ApplicationDisabled;
import dev.gatebook.domain.clients.client.ApplicationEnabled;
import dev.gatebook.domain.clients.client.ApplicationEvent;
import dev.gatebook.domain.clients.client.ApplicationState;
import dev.gatebook.domain.clients.client.ApplicationUpdated;
import dev.gatebook.domain.clients.client.SamlCertificate;
import dev.gatebook.domain.clients.client.SamlEvent;
import dev.gatebook.domain.clients.client.SecretRotated;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.tenant.ProvisionRemoved;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class ApplicationProjection implements Projection {
    @Override
    public String name() {
        return "applications";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("applications", "tenant_id", "application_origins", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        if (recorded.event() instanceof ProvisionRemoved event && event.step() == SagaStep.BUILT_IN_APPLICATION) {
            sql.add("DELETE FROM applications WHERE tenant_id = ?", event.tenantId());
        }
        if (!(recorded.event() instanceof ApplicationEvent any)) {
            return;
        }
        ChainId tenant = recorded.chain();
        ApplicationId id = any.applicationId();
        if (any instanceof ApplicationCreated event) {
            ApplicationConfig config = event.config();
            sql.add(
                    "INSERT INTO applications VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    tenant,
                    id,
                    config.type(),
                    ApplicationState.ENABLED,
                    StoredJson.write(config),
                    searchText(id, config),
                    event.secret(),
                    event.builtIn(),
                    recorded.at(),
                    recorded.at());
            listOrigins(tenant, id, config.allowedOrigins(), sql);
        } else if (any instanceof ApplicationUpdated event) {
            ApplicationConfig config = event.after();
            update(recorded, id, sql, "config = ?, search = ?", StoredJson.write(config), searchText(id, config));
            if (!config.authentication().method().usesSecret()) {
                // A secret that was given up does not come back with the method.
                update(recorded, id, sql, "secret = NULL, previous_secret = NULL");
            }
            listOrigins(tenant, id, config.allowedOrigins(), sql);
        } else if (any instanceof SecretRotated event) {
            update(
                    recorded,
                    id,
                    sql,
                    "previous_secret = secret, secret = ?, previous_expires_at = ?",
                    event.secret(),
                    event.previousExpiresAt());
        } else if (any instanceof SamlEvent.OfCertificates event) {
            List<SamlCertificate> all = event.certificates();
            update(
                    recorded,
                    id,
                    sql,
                    "certificates = ?, rotation_due_at = ?::timestamptz",
                    StoredJson.write(all),
                    all.get(all.size() - 1).activatesBy());
        } else if (any instanceof ApplicationDisabled) {
            update(recorded, id, sql, "state = ?", ApplicationState.DISABLED);
        } else if (any instanceof ApplicationEnabled) {
            update(recorded, id, sql, "state = ?", ApplicationState.ENABLED);
        } else if (any instanceof ApplicationDeleted) {
            sql.add("DELETE FROM applications WHERE tenant_id = ? AND id = ?", tenant, id);
            listOrigins(tenant, id, List.of(), sql);
        }
        sql.outdate(tenant, id);
    }

    private static void update(
            RecordedEvent recorded, ApplicationId id, Statements sql, String assignments, @Nullable Object... values) {
        sql.add(
                "UPDATE applications SET " + assignments + ", updated_at = ? WHERE tenant_id = ? AND id = ?",
                Stream.concat(Arrays.stream(values), Stream.of(recorded.at(), recorded.chain(), id))
                        .toArray());
    }

    private static void listOrigins(ChainId tenant, ApplicationId id, List<WebOrigin> origins, Statements sql) {
        sql.add("DELETE FROM application_origins WHERE tenant_id = ? AND application_id = ?", tenant, id);
        origins.forEach(origin -> sql.add("INSERT INTO application_origins VALUES (?, ?, ?)", tenant, id, origin));
    }

    private static String searchText(ApplicationId id, ApplicationConfig config) {
        return Query.searchText(Stream.of(id, config.name(), config.description()));
    }
}
