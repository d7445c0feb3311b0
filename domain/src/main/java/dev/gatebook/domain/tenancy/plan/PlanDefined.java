package dev.gatebook.domain.tenancy.plan;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.util.Map;

@Stored("plan.defined")
public record PlanDefined(
        @StoredAs("plan") Plan plan, @StoredAs("knobs") Map<String, Integer> knobs) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.PLAN, plan);
    }

    @Override
    public EntryData data() {
        return EntryData.of("plan", plan).and("knobs", knobs);
    }
}
