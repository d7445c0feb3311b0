package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

@Stored("admin.knob_set")
public record KnobSet(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("knob") Knob knob,
        @StoredAs("value") @Nullable Integer value)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SETTINGS, tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("knob", knob).and("name", knob).and("value", value);
    }
}
