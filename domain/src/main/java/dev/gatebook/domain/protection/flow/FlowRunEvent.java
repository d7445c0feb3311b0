package dev.gatebook.domain.protection.flow;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flow at work. Its target is the user, or where there is none the application. */
public interface FlowRunEvent extends DomainEvent {

    /** The identifier names someone who has no account. */
    record About(
            @StoredAs("slot") FlowSlot slot,
            @StoredAs("user_id") @Nullable UserId userId,
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("identifier") @Nullable Personal<Identifier> identifier) {

        public Owner owner() {
            if (userId != null) {
                return Owner.user(userId);
            }
            return identifier == null ? Owner.TENANT : requireNonNullElse(identifier.owner(), Owner.TENANT);
        }

        EntryData describe() {
            return EntryData.of("slot", slot)
                    .and("client_id", applicationId)
                    .and(
                            "identifier",
                            identifier == null || userId != null || slot == FlowSlot.PRE_TOKEN
                                    ? null
                                    : identifier.shown(name -> name));
        }
    }

    About about();

    @Override
    default Subject target() {
        return about().userId() == null && about().slot() == FlowSlot.PRE_TOKEN
                ? Subject.application(about().applicationId())
                : Subject.user(about().userId());
    }

    @Override
    default @Nullable Owner concerns() {
        return about().owner().equals(Owner.TENANT) ? null : about().owner();
    }

    @Stored(value = "flow.action_executed", pruned = PruningStage.SINGLE)
    record Executed(
            @StoredAs("about") About about,
            @StoredAs("step") ActionResult step,
            @StoredAs("logs") Personal<List<String>> logs)
            implements FlowRunEvent {
        @Override
        public Outcome outcome() {
            return step.outcome().refuses() || step.outcome() == ActionResult.Ending.FAILED_OPEN
                    ? Outcome.FAILURE
                    : Outcome.SUCCESS;
        }

        @Override
        public EntryData data() {
            return about.describe()
                    .and("action_id", step.actionId())
                    .and("version", step.version())
                    .and("outcome", step.outcome())
                    .and("duration_ms", step.durationMs())
                    .and("logs", logs.shown(lines -> lines));
        }
    }

    @Stored(value = "flow.run_completed", pruned = PruningStage.SINGLE)
    record Completed(
            @StoredAs("about") About about,
            @StoredAs("steps") List<ActionResult> steps) implements FlowRunEvent {
        @Override
        public Outcome outcome() {
            return steps.stream().anyMatch(step -> step.outcome().refuses()) ? Outcome.FAILURE : Outcome.SUCCESS;
        }

        @Override
        public EntryData data() {
            return about.describe()
                    .and("steps", steps)
                    .and(
                            "duration_ms",
                            steps.stream().mapToLong(ActionResult::durationMs).sum());
        }
    }
}
