package dev.gatebook.persistence.scope;

import dev.gatebook.application.scope.CustomScopes;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.scope.ScopeDefinition;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.persistence.database.Columns;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.database.Reads;
import dev.gatebook.persistence.json.StoredJson;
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
