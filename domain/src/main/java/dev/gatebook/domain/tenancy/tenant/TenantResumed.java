package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("tenant.resumed")
public record TenantResumed(@StoredAs("tenant_id") TenantId tenantId) implements TenantEvent {
    @Override
    public TenantState state() {
        return TenantState.ACTIVE;
    }

    @Override
    public EntryData data() {
        return EntryData.empty();
    }
}
