package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("tenant.resumed")
public record TenantResumed(TenantId tenantId) implements TenantEvent {
    @Override
    public TenantState state() {
        return TenantState.ACTIVE;
    }

    @Override
    public EntryData data() {
        return EntryData.empty();
    }
}
