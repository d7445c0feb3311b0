package dev.gatebook.persistence.controlplane.organization;

import dev.gatebook.domain.controlplane.organization.OrganizationEvent;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class OrganizationProjection implements Projection {
    @Override
    public String name() {
        return "organizations";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("organizations", "id", "organization_members", "organization_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        if (!(recorded.event() instanceof OrganizationEvent any)) {
            return;
        }
        OrganizationId id = any.organizationId();
        if (any instanceof OrganizationEvent.Created event) {
            sql.add(
                    "INSERT INTO organizations VALUES (?, ?, ?, ?, ?)",
                    id,
                    event.name(),
                    event.ownerId(),
                    event.plan(),
                    recorded.at());
            add(recorded, event.ownerId(), OrganizationRole.OWNER, sql);
        } else if (any instanceof OrganizationEvent.Updated event) {
            sql.add("UPDATE organizations SET name = ?, plan = ? WHERE id = ?", event.name(), event.plan(), id);
        } else if (any instanceof OrganizationEvent.MemberAccepted event) {
            add(recorded, event.memberId(), event.role(), sql);
        } else if (any instanceof OrganizationEvent.RoleChanged event) {
            give(id, event.memberId(), event.to(), sql);
        } else if (any instanceof OrganizationEvent.MemberLeft event) {
            sql.add("DELETE FROM organization_members WHERE organization_id = ? AND user_id = ?", id, event.memberId());
        } else if (any instanceof OrganizationEvent.OwnershipTransferred event) {
            sql.add("UPDATE organizations SET owner_id = ? WHERE id = ?", event.to(), id);
            give(id, event.from(), OrganizationRole.ADMIN, sql);
            give(id, event.to(), OrganizationRole.OWNER, sql);
        }
    }

    private static void add(RecordedEvent recorded, UserId user, OrganizationRole role, Statements sql) {
        sql.add("INSERT INTO organization_members VALUES (?, ?, ?, ?)", recorded.chain(), user, role, recorded.at());
    }

    private static void give(OrganizationId id, UserId user, OrganizationRole role, Statements sql) {
        sql.add("UPDATE organization_members SET role = ? WHERE organization_id = ? AND user_id = ?", role, id, user);
    }
}
