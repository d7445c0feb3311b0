package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The plan's values as this tenant has them from now on. */
@Stored("tenant.plan_applied")
public record PlanApplied(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("plan") @Nullable Plan plan,
        @StoredAs("knobs") Map<String, Integer> knobs)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SETTINGS, tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("plan", plan).and("knobs", knobs);
    }
}
