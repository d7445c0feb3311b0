package dev.gatebook.domain.tenant;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Outcome;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.TenantId;

@Stored("tenant.provisioning.step_failed")
public record ProvisioningStepFailed(TenantId tenantId, ProvisioningStep step, int attempt, String error)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.tenant(tenantId);
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }

    @Override
    public EntryData data() {
        return EntryData.of("step", step).and("attempt", attempt).and("error", error);
    }
}
