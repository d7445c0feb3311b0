package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Subject;
import org.jspecify.annotations.Nullable;

/** A fact of a tenant's life cycle, on its organization's chain. */
public interface TenantEvent extends DomainEvent {
    TenantId tenantId();

    /** The state that it puts the tenant in, if it changes that. */
    default @Nullable TenantState state() {
        return null;
    }

    @Override
    default Subject target() {
        return Subject.tenant(tenantId());
    }
}
