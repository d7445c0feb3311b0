package dev.gatebook.persistence.clients.client;

import dev.gatebook.application.clients.client.ApplicationFilter;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.ApplicationState;
import dev.gatebook.domain.clients.client.SamlCertificate;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class ApplicationQueries implements Applications {
    private final Reads reads;
    private final NodeCache cache;

    ApplicationQueries(Reads reads, NodeCache cache) {
        this.reads = reads;
        this.cache = cache;
    }

    @Override
    public Mono<Client> find(TenantId tenant, ApplicationId id) {
        return cache.get(
                tenant,
                id,
                Client.class,
                () -> reads.one(
                        Query.of("SELECT * FROM applications WHERE tenant_id = ? AND id = ?", tenant, id),
                        ApplicationQueries::client));
    }

    @Override
    public Mono<Page<Client>> list(TenantId tenant, ApplicationFilter filter, PageRequest page) {
        Query query = Query.of("SELECT * FROM applications WHERE tenant_id = ?", tenant)
                .and("type = ?", filter.type())
                .and("state = ?", filter.state())
                .andContains(filter.text())
                .page("id", page);
        return reads.list(query, ApplicationQueries::client)
                .map(rows -> page.page(rows, client -> client.id().value()));
    }

    @Override
    public Mono<Client> builtIn(TenantId tenant) {
        return cache.getForGood(
                        "built-in/" + tenant.value(),
                        ApplicationId.class,
                        () -> reads.one(
                                Query.of("SELECT id FROM applications WHERE tenant_id = ? AND built_in", tenant),
                                row -> new ApplicationId(row.text("id"))))
                .flatMap(id -> find(tenant, id));
    }

    @Override
    public Mono<Duration> longestAccessToken(TenantId tenant) {
        return reads.one(
                Query.of(
                        "SELECT max((config::json #>> '{lifetimes,access_token}')::int) AS seconds FROM applications WHERE tenant_id = ?",
                        tenant),
                row -> Duration.ofSeconds(row.get("seconds", Integer.class)));
    }

    @Override
    public Mono<List<Due>> withRotationDue(Instant now) {
        return reads.list(
                Query.of(
                        "SELECT tenant_id, id FROM applications WHERE rotation_due_at <= ? ORDER BY rotation_due_at LIMIT 1000",
                        now),
                row -> new Due(new TenantId(row.text("tenant_id")), new ApplicationId(row.text("id"))));
    }

    @Override
    public Mono<Boolean> anyAllows(TenantId tenant, WebOrigin origin) {
        return reads.exists(Query.of(
                "SELECT 1 FROM application_origins WHERE tenant_id = ? AND origin = ? LIMIT 1", tenant, origin));
    }

    private static Client client(Columns row) {
        return new Client(
                new ApplicationId(row.text("id")),
                row.choice("state", ApplicationState.class),
                StoredJson.read(row.text("config"), ApplicationConfig.class),
                row.optional("secret", Fingerprint::new),
                row.optional(
                        "previous_secret",
                        text -> new Client.PreviousSecret(new Fingerprint(text), row.time("previous_expires_at"))),
                List.of(StoredJson.read(row.text("certificates"), SamlCertificate[].class)),
                row.flag("built_in"),
                row.time("created_at"),
                row.time("updated_at"));
    }
}
