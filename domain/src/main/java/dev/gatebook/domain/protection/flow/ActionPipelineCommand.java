package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

public interface ActionPipelineCommand extends Command {

    TenantId tenantId();

    @TargetAggregateIdentifier
    default String stream() {
        return ActionPipeline.idOf(tenantId());
    }

    /** One that answers with the action. */
    interface OnAction extends ActionPipelineCommand, Decision<Action> {
        @Override
        default Class<Action> outcomeType() {
            return Action.class;
        }
    }

    record Create(
            TenantId tenantId,
            ActionId actionId,
            ActionDefinition definition,
            @Nullable VaultRef secret) implements OnAction {}

    record Edit(TenantId tenantId, ActionId actionId, Patch<ActionForm> patch, Clearance clearance)
            implements OnAction {}

    record Publish(TenantId tenantId, ActionId actionId, Clearance clearance) implements OnAction {}

    /** It changes nothing. */
    record Try(TenantId tenantId, ActionId actionId, Clearance clearance) implements OnAction {}

    record Delete(TenantId tenantId, ActionId actionId) implements OnAction {}

    record Arrange(TenantId tenantId, FlowSlot slot, List<ActionId> actions, Clearance clearance)
            implements ActionPipelineCommand {}
}
