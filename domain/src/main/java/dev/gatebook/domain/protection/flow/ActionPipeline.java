package dev.gatebook.domain.protection.flow;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** A tenant's actions and flows. An action in {@code user_lookup} sees passwords and makes users, so whatever touches one needs the scope {@code *}. */
public class ActionPipeline {

    public static final int MAX_IN_FLOW = 10;
    private static final int MAX_ACTIONS = 100;

    @AggregateIdentifier
    @Nullable
    String id;

    private final Map<ActionId, Action> actions = new HashMap<>();
    private final Map<FlowSlot, List<ActionId>> flows = new EnumMap<>(FlowSlot.class);

    ActionPipeline() {}

    static String idOf(TenantId tenant) {
        return "plb_" + tenant.value().substring(TenantId.PREFIX.length());
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Action create(ActionPipelineCommand.Create command) {
        if (actions.size() >= MAX_ACTIONS) {
            throw Refusal.conflict("too_many_actions", "A tenant may have " + MAX_ACTIONS + " actions.");
        }
        Action action = new Action(command.actionId(), command.definition(), null, 0, command.secret());
        apply(new ActionPipelineEvent.Created(command.tenantId(), action));
        return action;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Action edit(ActionPipelineCommand.Edit command) {
        Action action = reach(command.actionId(), command.clearance());
        ActionForm form = ActionForm.of(action.draft(), command.patch());
        if (!action.draft().kind().value().equals(form.kind())) {
            throw Refusal.invalid("kind", "cannot change");
        }
        Action edited = new Action(action.id(), form.check(), action.published(), action.version(), action.secret());
        if (!edited.equals(action)) {
            apply(new ActionPipelineEvent.Updated(edited, action.draft(), slotsOf(action.id())));
        }
        return edited;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Action publish(ActionPipelineCommand.Publish command) {
        Action action = reach(command.actionId(), command.clearance());
        if (slotsOf(action.id()).contains(FlowSlot.USER_LOOKUP)) {
            requireKeepsPasswords(action.draft());
        }
        if (!action.draft().equals(action.published())) {
            apply(new ActionPipelineEvent.Published(
                    new Action(action.id(), action.draft(), action.draft(), action.version() + 1, action.secret())));
        }
        return existing(action.id());
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Action tryOut(ActionPipelineCommand.Try command) {
        return reach(command.actionId(), command.clearance());
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Action delete(ActionPipelineCommand.Delete command) {
        Action action = existing(command.actionId());
        List<FlowSlot> slots = slotsOf(action.id());
        if (!slots.isEmpty()) {
            throw Refusal.conflict(
                    "action_in_use",
                    "Take the action out of the flow " + slots.get(0).value() + " first.");
        }
        apply(new ActionPipelineEvent.Deleted(action.id(), action.draft().name()));
        return action;
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    void arrange(ActionPipelineCommand.Arrange command) {
        FlowSlot slot = command.slot();
        List<ActionId> before = flows.getOrDefault(slot, List.of());
        List<ActionId> after = command.actions();
        if (slot == FlowSlot.USER_LOOKUP) {
            command.clearance().require(Clearance.EVERY_SCOPE, "actions");
        }
        after.forEach(action -> requireFit(slot, action));
        before.stream()
                .filter(action -> !after.contains(action))
                .forEach(action -> apply(new ActionPipelineEvent.Detached(slot, action, after)));
        after.stream()
                .filter(action -> !before.contains(action))
                .forEach(action -> apply(new ActionPipelineEvent.Attached(slot, action, after)));
        if (!before.equals(after) && Set.copyOf(before).equals(Set.copyOf(after))) {
            apply(new ActionPipelineEvent.Reordered(slot, after));
        }
    }

    private void requireFit(FlowSlot slot, ActionId named) {
        Action action = actions.get(named);
        if (action == null) {
            throw Refusal.invalid("actions", "must name actions of this tenant");
        }
        if (action.published() == null) {
            throw Refusal.invalid(
                    "action_not_published", "actions", "must all be published, and " + named.value() + " is not");
        }
        if (slot == FlowSlot.USER_LOOKUP) {
            requireKeepsPasswords(action.published());
        }
    }

    private static void requireKeepsPasswords(ActionDefinition definition) {
        if (definition.url() == null || !definition.url().keepsSecrets()) {
            throw Refusal.invalid(
                    "actions", "of user_lookup must be of the kind http, with a URL that is https or on loopback");
        }
    }

    private Action reach(ActionId action, Clearance clearance) {
        if (slotsOf(action).contains(FlowSlot.USER_LOOKUP) && clearance == Clearance.SCOPED) {
            throw Refusal.forbidden("insufficient_scope", "An action of the flow user_lookup needs the scope *.");
        }
        return existing(action);
    }

    private Action existing(ActionId action) {
        return Optional.ofNullable(actions.get(action)).orElseThrow(() -> Action.NOT_FOUND);
    }

    private List<FlowSlot> slotsOf(ActionId action) {
        return flows.entrySet().stream()
                .filter(flow -> flow.getValue().contains(action))
                .map(Map.Entry::getKey)
                .toList();
    }

    @EventSourcingHandler
    void on(ActionPipelineEvent event) {
        if (event instanceof ActionPipelineEvent.Created created) {
            id = idOf(created.tenantId());
        }
        if (event instanceof ActionPipelineEvent.OfAction changed) {
            actions.put(changed.action().id(), changed.action());
        } else if (event instanceof ActionPipelineEvent.OfFlow changed) {
            flows.put(changed.slot(), changed.actions());
        } else if (event instanceof ActionPipelineEvent.Deleted deleted) {
            actions.remove(deleted.actionId());
        }
    }
}
