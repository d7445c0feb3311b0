package dev.gatebook.persistence.directory.scope;

import dev.gatebook.application.directory.scope.CustomScopes;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.scope.ScopeDefinition;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class ScopeQueries implements CustomScopes {
    private final Reads reads;

    ScopeQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<List<ScopeDefinition>> named(TenantId tenant, List<Scope> names) {
        return reads.list(
                Query.of(
                        "SELECT definition FROM scopes WHERE tenant_id = ? AND name = ANY (?)",
                        tenant,
                        names.stream().map(Scope::value).toArray(String[]::new)),
                ScopeQueries::definition);
    }

    @Override
    public Mono<List<ScopeDefinition>> list(TenantId tenant, PageRequest page) {
        return reads.list(
                Query.of("SELECT definition FROM scopes WHERE tenant_id = ?", tenant)
                        .page("name", page),
                ScopeQueries::definition);
    }

    private static ScopeDefinition definition(Columns row) {
        return StoredJson.read(row.text("definition"), ScopeDefinition.class);
    }
}
