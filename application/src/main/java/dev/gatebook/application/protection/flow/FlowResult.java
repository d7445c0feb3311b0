package dev.gatebook.application.protection.flow;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.ActionAnswer;
import dev.gatebook.domain.protection.flow.ActionResult;
import dev.gatebook.domain.protection.flow.FlowRunEvent;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.ActionRefusals;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** What a flow has decided. */
public final class FlowResult {

    private static final Refusal DENIED =
            Refusal.forbidden(ActionRefusals.DENIED, ActionAnswer.DENIED).shownAs(Text.of("refusal.action_denied"));

    private final ActionContext actionContext;
    private final RefusalSampling sampling;

    FlowResult(ActionContext actionContext, RefusalSampling sampling) {
        this.actionContext = actionContext;
        this.sampling = sampling;
    }

    private final List<ActionRunner.Ran> steps = new ArrayList<>();
    private final Map<String, Object> claims = new TreeMap<>();
    private Action.@Nullable Version last;
    private boolean quiet = true;

    /** Answers whether the flow goes on. */
    boolean take(Action.Version action, ActionRunner.Ran step) {
        last = action;
        steps.add(step);
        claims.putAll(step.answer().claims());
        quiet &= action.definition().url() == null && step.answer().log().isEmpty();
        return !step.result().outcome().refuses() && step.answer().user() == null;
    }

    public Map<String, Object> claims() {
        return claims;
    }

    public List<ActionResult> results() {
        return steps.stream().map(ActionRunner.Ran::result).toList();
    }

    public boolean requiresMfa() {
        return steps.stream().anyMatch(step -> step.answer().requiresMfa());
    }

    public @Nullable Map<String, Object> user() {
        return steps.isEmpty() ? null : steps.get(steps.size() - 1).answer().user();
    }

    /** For an answer that turns out to be of no use. */
    public void spoilLast(String cause) {
        steps.add(ActionRunner.failed(
                requireNonNull(last),
                cause,
                steps.remove(steps.size() - 1).result().durationMs()));
    }

    /** A token cannot ask for a factor, so in {@code pre_token} that demand refuses a user who has shown none. */
    public @Nullable Refusal refusal() {
        for (ActionRunner.Ran step : steps) {
            if (step.result().outcome() == ActionResult.Ending.DENIED) {
                String denial = step.answer().denial();
                return denial == null || denial.equals(ActionAnswer.DENIED)
                        ? DENIED
                        : Refusal.forbidden(ActionRefusals.DENIED, denial);
            }
            if (step.result().outcome() == ActionResult.Ending.FAILED) {
                return Refusal.forbidden(
                        ActionRefusals.FAILED,
                        "One of this tenant's own checks gave no answer. Please try again later.");
            }
        }
        Authentication proven = actionContext.authentication();
        return actionContext.slot() == FlowSlot.PRE_TOKEN
                        && requiresMfa()
                        && (proven == null || proven.acr() != Authentication.Level.AAL2)
                ? Refusal.forbidden(ActionRefusals.DENIED, "This token needs a sign-in with a second factor.")
                : null;
    }

    /** If the flow refuses, the whole write is given up, and only the run is recorded. */
    public void requirePassed(LedgerTransaction transaction, @Nullable UserId user) {
        Refusal refusal = refusal();
        if (refusal != null) {
            transaction.externalCall(
                    this,
                    () -> sampling.record(
                                    actionContext.context().origin(), refusal.code(), other -> record(other, user))
                            .then(Mono.error(refusal)));
        }
    }

    /** Whether it was all expressions that had nothing to say. A token's own entry then notes it. */
    public boolean isQuiet() {
        return quiet;
    }

    public void record(LedgerTransaction transaction, @Nullable UserId user) {
        FlowRunEvent.About about = actionContext.about(user);
        // No erasure would find a log about a username that nobody has.
        boolean ownerless =
                about.slot() == FlowSlot.USER_LOOKUP && about.owner().equals(Owner.TENANT);
        steps.forEach(step -> transaction.record(new FlowRunEvent.Executed(
                about,
                step.result(),
                ownerless
                        ? Personal.erased()
                        : new Personal<>(about.owner(), step.answer().log()))));
        transaction.record(new FlowRunEvent.Completed(about, results()));
    }
}
