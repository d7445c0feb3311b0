package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

/** On the chain of a tenant that was never active: what this step made there is gone. */
@Stored("tenant.provision_removed")
public record ProvisionRemoved(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("step") SagaStep step) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.tenant(tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("step", step);
    }
}
