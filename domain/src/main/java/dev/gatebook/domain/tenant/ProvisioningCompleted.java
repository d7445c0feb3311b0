package dev.gatebook.domain.tenant;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.TenantId;
import java.util.List;

@Stored("tenant.provisioning.completed")
public record ProvisioningCompleted(TenantId tenantId, long durationMs, List<ProvisioningStep> resources)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.tenant(tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("tenant_id", tenantId)
                .and("total_duration_seconds", durationMs / 1000.0)
                .and("resources", resources);
    }
}
