package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.util.Map;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

public record ApplyPlan(TenantId tenantId, @Nullable Plan plan, Map<String, Integer> knobs) implements Command {
    @TargetAggregateIdentifier
    public String stream() {
        return TenantSettings.streamOf(tenantId);
    }
}
