package dev.gatebook.persistence.directory.membership;

import dev.gatebook.domain.directory.group.GroupCreated;
import dev.gatebook.domain.directory.group.GroupDefinition;
import dev.gatebook.domain.directory.group.GroupDeleted;
import dev.gatebook.domain.directory.group.GroupUpdated;
import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.role.RoleCreated;
import dev.gatebook.domain.directory.role.RoleDefinition;
import dev.gatebook.domain.directory.role.RoleDeleted;
import dev.gatebook.domain.directory.role.RoleRemoved;
import dev.gatebook.domain.directory.role.RoleUpdated;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class BundleProjection implements Projection {
    /** The columns that an edit can change. */
    private record Row(
            String handle,
            String uniqueName,
            String name,
            @Nullable String description,
            List<Scope> scopes) {
        static Row of(RoleDefinition role) {
            return new Row(role.name(), role.uniqueName(), role.name(), role.description(), role.scopes());
        }

        static Row of(GroupDefinition group) {
            return new Row(group.slug(), group.slug(), group.name(), group.description(), group.scopes());
        }
    }

    @Override
    public String name() {
        return "roles_and_groups";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("bundles", "tenant_id", "memberships", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        if (any instanceof RoleCreated event) {
            put(recorded, event.roleId(), Row.of(event.definition()), sql);
        } else if (any instanceof RoleUpdated event) {
            put(recorded, event.roleId(), Row.of(event.after()), sql);
        } else if (any instanceof RoleDeleted event) {
            delete(recorded.chain(), event.roleId(), sql);
        } else if (any instanceof RoleAssigned event) {
            join(recorded, event.roleId(), event.userId(), event.assignedBy(), sql);
        } else if (any instanceof RoleRemoved event) {
            leave(recorded.chain(), event.roleId(), event.userId(), sql);
        } else if (any instanceof GroupCreated event) {
            put(recorded, event.groupId(), Row.of(event.definition()), sql);
        } else if (any instanceof GroupUpdated event) {
            put(recorded, event.groupId(), Row.of(event.after()), sql);
        } else if (any instanceof GroupDeleted event) {
            delete(recorded.chain(), event.groupId(), sql);
        } else if (any instanceof MemberAdded event) {
            join(recorded, event.groupId(), event.userId(), event.addedBy(), sql);
        } else if (any instanceof MemberRemoved event) {
            leave(recorded.chain(), event.groupId(), event.userId(), sql);
        } else if (any instanceof UserDeleted event) {
            sql.add("""
                    WITH gone AS (DELETE FROM memberships WHERE tenant_id = ? AND user_id = ? RETURNING tenant_id, bundle_id)
                    UPDATE bundles b SET member_count = member_count - 1 FROM gone
                    WHERE b.tenant_id = gone.tenant_id AND b.id = gone.bundle_id""", recorded.chain(), event.userId());
        }
    }

    private static void put(RecordedEvent recorded, BundleId id, Row row, Statements sql) {
        sql.add(
                """
                INSERT INTO bundles VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (tenant_id, id) DO UPDATE
                SET (handle, unique_name, name, description, scopes, search, updated_at) = (excluded.handle,
                    excluded.unique_name, excluded.name, excluded.description, excluded.scopes, excluded.search,
                    excluded.updated_at)""",
                recorded.chain(),
                id,
                id instanceof RoleId ? "role" : "group",
                row.handle(),
                row.uniqueName(),
                row.name(),
                row.description(),
                Scope.join(row.scopes()),
                Query.searchText(Stream.of(row.handle(), row.name(), row.description())),
                recorded.at(),
                recorded.at());
        sql.outdate(recorded.chain(), id);
    }

    /** A cached account may still name the bundle, which then gives it nothing. */
    private static void delete(ChainId tenant, BundleId id, Statements sql) {
        sql.add("DELETE FROM memberships WHERE tenant_id = ? AND bundle_id = ?", tenant, id);
        sql.add("DELETE FROM bundles WHERE tenant_id = ? AND id = ?", tenant, id);
        sql.outdate(tenant, id);
    }

    private static void join(
            RecordedEvent recorded, BundleId id, UserId user, @Nullable String addedBy, Statements sql) {
        sql.add("INSERT INTO memberships VALUES (?, ?, ?, ?, ?)", recorded.chain(), id, user, recorded.at(), addedBy);
        sql.add(
                "UPDATE bundles SET member_count = member_count + 1 WHERE tenant_id = ? AND id = ?",
                recorded.chain(),
                id);
        sql.outdate(recorded.chain(), user);
    }

    private static void leave(ChainId tenant, BundleId id, UserId user, Statements sql) {
        sql.add("DELETE FROM memberships WHERE tenant_id = ? AND bundle_id = ? AND user_id = ?", tenant, id, user);
        sql.add("UPDATE bundles SET member_count = member_count - 1 WHERE tenant_id = ? AND id = ?", tenant, id);
        sql.outdate(tenant, user);
    }
}
