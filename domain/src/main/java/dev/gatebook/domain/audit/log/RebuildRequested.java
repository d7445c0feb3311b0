package dev.gatebook.domain.audit.log;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Without a tenant, it is for every chain. */
@Stored("projections.rebuild_requested")
public record RebuildRequested(
        @StoredAs("projections") List<String> projections,
        @StoredAs("tenant_id") @Nullable TenantId tenantId) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.LEDGER;
    }

    @Override
    public EntryData data() {
        return EntryData.of("projections", projections).and("tenant_id", tenantId);
    }
}
