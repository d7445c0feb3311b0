package dev.gatebook.persistence.directory.scope;

import dev.gatebook.domain.directory.scope.ScopeCreated;
import dev.gatebook.domain.directory.scope.ScopeDefinition;
import dev.gatebook.domain.directory.scope.ScopeDeleted;
import dev.gatebook.domain.directory.scope.ScopeUpdated;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.ChangesScopes;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class ScopeProjection implements Projection {
    @Override
    public String name() {
        return "scopes";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("scopes", "tenant_id", "scope_uses", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof ScopeCreated event) {
            ScopeDefinition scope = event.definition();
            sql.add("INSERT INTO scopes VALUES (?, ?, ?)", tenant, scope.name(), StoredJson.write(scope));
        } else if (any instanceof ScopeUpdated event) {
            sql.add(
                    "UPDATE scopes SET definition = ? WHERE tenant_id = ? AND name = ?",
                    StoredJson.write(event.after()),
                    tenant,
                    event.after().name());
        } else if (any instanceof ScopeDeleted event) {
            sql.add("DELETE FROM scopes WHERE tenant_id = ? AND name = ?", tenant, event.name());
        }
        if (any instanceof ChangesScopes event) {
            String holder = any.target().id();
            sql.add("DELETE FROM scope_uses WHERE tenant_id = ? AND holder_id = ?", tenant, holder);
            event.scopesAfter().stream()
                    .filter(scope -> !BuiltInScopes.contains(scope))
                    .forEach(scope -> sql.add("INSERT INTO scope_uses VALUES (?, ?, ?)", tenant, holder, scope));
        }
    }
}
