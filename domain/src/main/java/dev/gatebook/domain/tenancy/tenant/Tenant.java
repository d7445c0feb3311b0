package dev.gatebook.domain.tenancy.tenant;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.jspecify.annotations.Nullable;

/** A tenant's life cycle. It runs one saga at a time; only a reset or a decommissioning cancels another. */
public class Tenant {
    public static final Refusal OVERTAKEN = Refusal.conflict("move_overtaken", "The saga has moved on.");
    public static final Refusal BUSY =
            Refusal.conflict("workflow_running", "Another change of this tenant is under way. Wait for its end.");

    @AggregateIdentifier
    @Nullable
    TenantId id;

    /** What provisioning has made and nothing has removed, the latest first. */
    private final List<SagaStep> provided = new ArrayList<>();

    private final Set<SagaStep> everDone = new HashSet<>();
    private TenantState state = TenantState.PENDING;
    private String name = "";
    private @Nullable Plan plan;
    private @Nullable Provisioning provisioning;
    private @Nullable SagaRun run;
    private boolean knobsInDoubt;
    private boolean condemned;
    private boolean heldByOperator;

    Tenant() {}

    @CommandHandler
    Tenant(TenantCommands.Create command) {
        apply(Provisioning.of(command.tenantId(), command.order(), command.wanted()));
    }

    @CommandHandler
    SagaMove.Next reset(TenantCommands.Reset command) {
        if (condemned) {
            throw Refusal.conflict("invalid_state", "A tenant cannot be reset once its decommissioning has begun.");
        }
        require("reset", TenantState.PENDING, TenantState.PROVISIONING, TenantState.FAILED);
        apply(new Resetting(
                command.tenantId(),
                command.order(),
                state,
                requireNonNull(provisioning).order().workflowId(),
                command.nextWorkflowId(),
                List.copyOf(provided)));
        return carryOn(command.order().at());
    }

    @CommandHandler
    SagaMove.Next rename(TenantCommands.Rename command) {
        return change(
                !command.name().equals(name),
                new Updating(command.tenantId(), command.order(), SagaStep.RENAME, command.name(), plan));
    }

    @CommandHandler
    SagaMove.Next reapply(TenantCommands.ReapplyPlan command) {
        return change(true, new Updating(command.tenantId(), command.order(), SagaStep.KNOBS, name, plan));
    }

    /** Asking for the present plan mends an earlier failure to apply it. */
    @CommandHandler
    SagaMove.Next change(TenantCommands.ChangePlan command) {
        return Objects.equals(command.plan(), plan)
                ? change(knobsInDoubt, new Updating(command.tenantId(), command.order(), SagaStep.KNOBS, name, plan))
                : change(
                        true,
                        new PlanUpgrade(
                                command.tenantId(),
                                command.order(),
                                plan,
                                command.plan(),
                                List.of(SagaStep.SWITCH_PLAN, SagaStep.KNOBS)));
    }

    @CommandHandler
    SagaMove.Next decommission(TenantCommands.Decommission command) {
        if (requireNonNull(provisioning).wanted().slug().equals(Slug.DEFAULT)) {
            throw Refusal.conflict(
                    "default_tenant",
                    "The tenant default has the public URL as its issuer. It can be suspended, but not decommissioned.");
        }
        if (state == TenantState.DEPROVISIONING || state == TenantState.DECOMMISSIONED) {
            return new SagaMove.Next(null);
        }
        requireNoHold(command.byOperator());
        apply(new Deprovisioning(
                command.tenantId(),
                command.order(),
                command.archiveUrl(),
                Deprovisioning.STEPS.stream()
                        .filter(step -> !everDone.contains(step))
                        .toList()));
        return next();
    }

    @CommandHandler
    void suspend(TenantCommands.Suspend command) {
        require("suspended", TenantState.ACTIVE, TenantState.SUSPENDED);
        if (state == TenantState.ACTIVE || (command.byOperator() && !heldByOperator)) {
            apply(new TenantSuspended(
                    command.tenantId(),
                    new Personal<>(Owner.TENANT, requireNonNullElse(command.reason(), "")),
                    command.byOperator()));
        }
    }

    @CommandHandler
    void resume(TenantCommands.Resume command) {
        require("resumed", TenantState.ACTIVE, TenantState.SUSPENDED);
        if (state == TenantState.SUSPENDED) {
            requireNoHold(command.byOperator());
            apply(new TenantResumed(command.tenantId()));
        }
    }

    @CommandHandler
    SagaMove.Next ask(SagaCommands.Ask command) {
        return next();
    }

    @CommandHandler
    SagaMove.Next complete(SagaCommands.Complete command) {
        if (!command.move().isSameAs(next().move())) {
            throw OVERTAKEN;
        }
        requireNonNull(run)
                .succeeded(command.move(), command.startedAt(), command.now())
                .forEach(AggregateLifecycle::apply);
        return carryOn(command.now());
    }

    /** Two drivers that fail the same try count once. */
    @CommandHandler
    SagaMove.Next fail(SagaCommands.Fail command) {
        SagaMove next = next().move();
        if (next == null
                || !next.isSameAs(command.move())
                || next.attempt() != command.move().attempt()) {
            throw OVERTAKEN;
        }
        requireNonNull(run).failed(next, command.error()).forEach(AggregateLifecycle::apply);
        return carryOn(command.now());
    }

    private SagaMove.Next change(boolean needed, Saga saga) {
        require("changed", TenantState.ACTIVE, TenantState.SUSPENDED);
        if (run != null) {
            throw BUSY;
        }
        if (needed) {
            apply(saga);
        }
        return next();
    }

    private SagaMove.Next carryOn(Instant now) {
        Saga saga = requireNonNull(run).saga();
        TenantEvent sequel = run.sequel(now);
        if (sequel != null) {
            apply(sequel);
        }
        if (sequel instanceof Resetting.Completed && saga instanceof Resetting reset) {
            apply(Provisioning.of(
                    reset.tenantId(),
                    new Saga.SagaRequest(reset.nextWorkflowId(), reset.order().requestedBy(), now),
                    requireNonNull(provisioning).wanted()));
        }
        return next();
    }

    private SagaMove.Next next() {
        return new SagaMove.Next(run == null ? null : run.next(everDone));
    }

    private void requireNoHold(boolean byOperator) {
        if (state == TenantState.SUSPENDED && heldByOperator && !byOperator) {
            throw Refusal.forbidden(
                    "insufficient_role", "Only the operator can do this while the operator has the tenant suspended.");
        }
    }

    private void require(String deed, TenantState... allowed) {
        if (!List.of(allowed).contains(state)) {
            throw Refusal.conflict(
                    "invalid_state", "A tenant in the state " + state.value() + " cannot be " + deed + ".");
        }
    }

    @EventSourcingHandler
    void on(TenantEvent any) {
        id = any.tenantId();
        state = requireNonNullElse(any.state(), state);
        if (any instanceof Saga saga) {
            run = new SagaRun(saga);
            condemned |= saga instanceof Deprovisioning;
        } else if (any instanceof SagaProgress.Ended) {
            run = null;
        } else if (run != null) {
            run.note(any);
        }
        noteSteps(any);
        if (any instanceof Provisioning event) {
            provisioning = event;
            name = event.wanted().name();
            plan = event.wanted().plan();
        } else if (any instanceof Updating.Renamed event) {
            name = event.name();
        } else if (any instanceof PlanUpgrade.PlanChanged event) {
            plan = event.to();
        } else if (any instanceof TenantSuspended event) {
            heldByOperator = event.byOperator();
        }
    }

    private void noteSteps(TenantEvent any) {
        if (any instanceof SagaProgress.StepDone event) {
            everDone.add(event.step());
            knobsInDoubt &= event.step() != SagaStep.KNOBS;
        } else if (any instanceof SagaProgress.StepFailed event) {
            knobsInDoubt |= event.failure().step() == SagaStep.KNOBS;
        }
        if (any instanceof Provisioning.StepCompleted event) {
            provided.add(0, event.step());
        } else if (any instanceof Provisioning.Compensated event) {
            provided.remove(event.step());
        } else if (any instanceof Resetting.StepCompleted event) {
            provided.remove(event.step());
        }
    }
}
