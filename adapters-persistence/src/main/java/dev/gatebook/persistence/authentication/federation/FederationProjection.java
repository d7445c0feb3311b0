package dev.gatebook.persistence.authentication.federation;

import dev.gatebook.domain.authentication.federation.ConnectionEvent;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.directory.user.IdentityEvent;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class FederationProjection implements Projection {
    @Override
    public String name() {
        return "federation";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("connections", "tenant_id", "identities", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof ConnectionEvent event) {
            change(recorded, event, sql);
            // The tenant's context has the buttons of its sign-in page.
            sql.outdate(tenant, tenant);
        } else if (any instanceof IdentityEvent.Linked event) {
            unlink(tenant, event.userId(), event.connectionId(), sql);
            IdentityEvent.Identity identity = event.identity().value();
            if (identity != null) {
                sql.add(
                        "INSERT INTO identities VALUES (?, ?, ?, ?, ?, ?)",
                        tenant,
                        identity.key(),
                        event.userId(),
                        event.connectionId(),
                        identity.subject(),
                        recorded.at());
            }
        } else if (any instanceof IdentityEvent.Unlinked event) {
            unlink(tenant, event.userId(), event.connectionId(), sql);
        } else if (any instanceof UserDeleted event) {
            sql.add("DELETE FROM identities WHERE tenant_id = ? AND user_id = ?", tenant, event.userId());
        }
    }

    private static void change(RecordedEvent recorded, ConnectionEvent any, Statements sql) {
        if (any instanceof ConnectionEvent.Added event) {
            store(recorded, any, event.setup(), true, sql);
        } else if (any instanceof ConnectionEvent.Updated event) {
            store(
                    recorded,
                    any,
                    event.after(),
                    !event.after().upstream().equals(event.before().upstream()),
                    sql);
            if (!event.after().namesUsersAs(event.before())) {
                forgetIdentities(recorded, any, sql);
            }
        } else if (any instanceof ConnectionEvent.Refreshed event) {
            store(recorded, any, event.setup(), true, sql);
        } else if (any instanceof ConnectionEvent.Deleted) {
            sql.add("DELETE FROM connections WHERE tenant_id = ? AND id = ?", recorded.chain(), any.connectionId());
            forgetIdentities(recorded, any, sql);
        }
    }

    private static void forgetIdentities(RecordedEvent recorded, ConnectionEvent event, Statements sql) {
        sql.add(
                "DELETE FROM identities WHERE tenant_id = ? AND connection_id = ?",
                recorded.chain(),
                event.connectionId());
    }

    private static void store(
            RecordedEvent recorded, ConnectionEvent event, ConnectionSetup setup, boolean refreshed, Statements sql) {
        ConnectionTerms terms = setup.terms();
        sql.add(
                """
                INSERT INTO connections VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (tenant_id, id) DO UPDATE
                SET (name, enabled, button, domains, setup, updated_at) = (excluded.name, excluded.enabled, excluded.button, excluded.domains, excluded.setup, excluded.updated_at),
                    refreshed_at = CASE WHEN ? THEN excluded.refreshed_at ELSE connections.refreshed_at END""",
                recorded.chain(),
                event.connectionId(),
                terms.slug(),
                terms.name(),
                terms.enabled(),
                terms.showButton(),
                terms.domains().toArray(String[]::new),
                StoredJson.write(setup),
                recorded.at(),
                recorded.at(),
                recorded.at(),
                refreshed);
    }

    private static void unlink(ChainId tenant, UserId user, ConnectionId connection, Statements sql) {
        sql.add(
                "DELETE FROM identities WHERE tenant_id = ? AND user_id = ? AND connection_id = ?",
                tenant,
                user,
                connection);
    }
}
