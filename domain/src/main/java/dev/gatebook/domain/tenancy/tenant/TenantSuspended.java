package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("tenant.suspended")
public record TenantSuspended(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("reason") Personal<String> reason,
        @StoredAs("by_operator") boolean byOperator)
        implements TenantEvent {
    @Override
    public TenantState state() {
        return TenantState.SUSPENDED;
    }

    @Override
    public EntryData data() {
        return EntryData.of("reason", reason.shown(text -> text.isEmpty() ? null : text));
    }
}
