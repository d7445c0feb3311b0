package dev.gatebook.domain.tenant;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.TenantId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Stored("tenant.provisioning.started")
public record ProvisioningStarted(
        TenantId tenantId,
        @Nullable OrganizationId organizationId,
        Slug slug,
        String name,
        @Nullable Plan plan,
        @Nullable String requestedBy,
        Instant requestedAt)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.tenant(tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("tenant_slug", slug)
                .and("name", name)
                .and("plan", plan)
                .and("requested_by", requestedBy);
    }
}
