package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/** A change to a tenant's actions or flows. */
public interface ActionPipelineEvent extends DomainEvent {

    /** It holds the action as it now is. */
    interface OfAction extends ActionPipelineEvent {
        Action action();

        @Override
        default Subject target() {
            return Subject.of(Subject.Type.ACTION, action().id());
        }
    }

    /** It holds the flow as it now is. */
    interface OfFlow extends ActionPipelineEvent {
        FlowSlot slot();

        List<ActionId> actions();
    }

    @Stored("flow.action_created")
    record Created(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("action") Action action) implements OfAction {
        @Override
        public EntryData data() {
            return action.draft().describe();
        }
    }

    @Stored("flow.action_updated")
    record Updated(
            @StoredAs("action") Action action,
            @StoredAs("before") ActionDefinition before,
            @StoredAs("slots") List<FlowSlot> slots)
            implements OfAction {
        @Override
        public EntryData data() {
            return EntryData.of(
                            "diff",
                            Change.between(before.describe(), action.draft().describe()))
                    .and("slots", slots);
        }
    }

    @Stored("flow.action_published")
    record Published(@StoredAs("action") Action action) implements OfAction {
        @Override
        public EntryData data() {
            return action.draft().describe().and("version", action.version());
        }
    }

    @Stored("flow.action_deleted")
    record Deleted(
            @StoredAs("action_id") ActionId actionId,
            @StoredAs("name") String name) implements ActionPipelineEvent {
        @Override
        public Subject target() {
            return Subject.of(Subject.Type.ACTION, actionId);
        }

        @Override
        public EntryData data() {
            return EntryData.of("name", name);
        }
    }

    @Stored("flow.action_attached")
    record Attached(
            @StoredAs("slot") FlowSlot slot,
            @StoredAs("action_id") ActionId actionId,
            @StoredAs("actions") List<ActionId> actions)
            implements OfFlow {
        @Override
        public Subject target() {
            return Subject.of(Subject.Type.ACTION, actionId);
        }

        @Override
        public EntryData data() {
            return EntryData.of("slot", slot).and("action_id", actionId).and("actions", actions);
        }
    }

    @Stored("flow.action_detached")
    record Detached(
            @StoredAs("slot") FlowSlot slot,
            @StoredAs("action_id") ActionId actionId,
            @StoredAs("actions") List<ActionId> actions)
            implements OfFlow {
        @Override
        public Subject target() {
            return Subject.of(Subject.Type.ACTION, actionId);
        }

        @Override
        public EntryData data() {
            return EntryData.of("slot", slot).and("action_id", actionId).and("actions", actions);
        }
    }

    @Stored("flow.reordered")
    record Reordered(
            @StoredAs("slot") FlowSlot slot,
            @StoredAs("actions") List<ActionId> actions) implements OfFlow {
        @Override
        public Subject target() {
            return Subject.of(Subject.Type.FLOW, slot);
        }

        @Override
        public EntryData data() {
            return EntryData.of("slot", slot).and("actions", actions);
        }
    }
}
