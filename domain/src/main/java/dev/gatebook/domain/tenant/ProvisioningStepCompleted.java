package dev.gatebook.domain.tenant;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.TenantId;

@Stored("tenant.provisioning.step_completed")
public record ProvisioningStepCompleted(TenantId tenantId, ProvisioningStep step, long durationMs)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.tenant(tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("step", step).and("duration_ms", durationMs);
    }
}
