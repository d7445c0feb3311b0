package dev.gatebook.persistence.directory.scope;

import dev.gatebook.domain.clients.client.ApplicationCreated;
import dev.gatebook.domain.clients.client.ApplicationDeleted;
import dev.gatebook.domain.clients.client.ApplicationUpdated;
import dev.gatebook.domain.directory.group.GroupCreated;
import dev.gatebook.domain.directory.group.GroupDeleted;
import dev.gatebook.domain.directory.group.GroupUpdated;
import dev.gatebook.domain.directory.role.RoleCreated;
import dev.gatebook.domain.directory.role.RoleDeleted;
import dev.gatebook.domain.directory.role.RoleUpdated;
import dev.gatebook.domain.directory.scope.ScopeCreated;
import dev.gatebook.domain.directory.scope.ScopeDefinition;
import dev.gatebook.domain.directory.scope.ScopeDeleted;
import dev.gatebook.domain.directory.scope.ScopeUpdated;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
        List<Scope> used = scopesAfter(any);
        if (used != null) {
            String holder = any.target().id();
            sql.add("DELETE FROM scope_uses WHERE tenant_id = ? AND holder_id = ?", tenant, holder);
            used.stream()
                    .filter(scope -> !BuiltInScopes.contains(scope))
                    .forEach(scope -> sql.add("INSERT INTO scope_uses VALUES (?, ?, ?)", tenant, holder, scope));
        }
    }

    /** The scopes that the event leaves its target with, or null if it says nothing of them. */
    private static @Nullable List<Scope> scopesAfter(DomainEvent any) {
        if (any instanceof ApplicationCreated event) {
            return event.config().allowedScopes();
        } else if (any instanceof ApplicationUpdated event) {
            return event.after().allowedScopes();
        } else if (any instanceof RoleCreated event) {
            return event.definition().scopes();
        } else if (any instanceof RoleUpdated event) {
            return event.after().scopes();
        } else if (any instanceof GroupCreated event) {
            return event.definition().scopes();
        } else if (any instanceof GroupUpdated event) {
            return event.after().scopes();
        }
        return any instanceof ApplicationDeleted || any instanceof RoleDeleted || any instanceof GroupDeleted
                ? List.of()
                : null;
    }
}
