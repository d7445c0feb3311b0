package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("tenant.suspended")
public record TenantSuspended(TenantId tenantId, Personal<String> reason, boolean byOperator) implements TenantEvent {
    @Override
    public TenantState state() {
        return TenantState.SUSPENDED;
    }

    @Override
    public EntryData data() {
        return EntryData.of("reason", reason.shown(text -> text.isEmpty() ? null : text));
    }
}
