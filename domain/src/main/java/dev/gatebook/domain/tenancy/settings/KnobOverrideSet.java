package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** Both values are those in force. Null is no limit. */
@Stored("knob.override_set")
public record KnobOverrideSet(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("knob") Knob knob,
        @StoredAs("previous") @Nullable Integer previous,
        @StoredAs("value") @Nullable Integer value,
        @StoredAs("plan_value") @Nullable Integer planValue,
        @StoredAs("cleared") boolean cleared,
        @StoredAs("by_operator") boolean byOperator)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SETTINGS, tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("knob", knob)
                .and("previous_value", previous)
                .and("new_value", value)
                .and("plan_value", planValue)
                .and("cleared", cleared);
    }
}
