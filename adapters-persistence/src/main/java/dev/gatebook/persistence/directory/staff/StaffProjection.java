package dev.gatebook.persistence.directory.staff;

import dev.gatebook.domain.directory.staff.StaffEvent;
import dev.gatebook.domain.directory.staff.StaffJoined;
import dev.gatebook.domain.directory.staff.StaffRoleChanged;
import dev.gatebook.domain.tenancy.tenant.ProvisionRemoved;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

/** A removed member keeps a row without a role, so that an erasure can find every tenant that knows them. */
@Component
class StaffProjection implements Projection {
    @Override
    public String name() {
        return "staff";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("staff", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        if (recorded.event() instanceof ProvisionRemoved event && event.step() == SagaStep.FIRST_STAFF) {
            sql.add("DELETE FROM staff WHERE tenant_id = ?", event.tenantId());
        }
        if (!(recorded.event() instanceof StaffEvent any)) {
            return;
        }
        if (any instanceof StaffJoined event) {
            sql.add(
                    "INSERT INTO staff VALUES (?, ?, ?, ?) ON CONFLICT (tenant_id, user_id) DO UPDATE SET role = excluded.role, joined_at = excluded.joined_at",
                    recorded.chain(),
                    any.userId(),
                    event.role(),
                    recorded.at());
        } else {
            sql.add(
                    "UPDATE staff SET role = ? WHERE tenant_id = ? AND user_id = ?",
                    any instanceof StaffRoleChanged event ? event.to() : null,
                    recorded.chain(),
                    any.userId());
        }
        sql.outdate(recorded.chain(), new StaffKey(any.userId().value()));
    }
}
