package dev.gatebook.application.protection.flow;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.ActionAnswer;
import dev.gatebook.domain.protection.flow.ActionDefinition;
import dev.gatebook.domain.protection.flow.ActionResult;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Runs one action. A call is a detour of the write, so it holds no thread and no lock, and each tenant has its own share of them. */
@ApplicationService
final class ActionRunner {

    private static final int CALLS_AT_ONCE = 100;

    /** What an action sees, and the claims that the token has of its own. */
    record Question(
            FlowSlot slot,
            @Nullable Map<String, Object> user,
            Map<String, Object> application,
            Map<String, Object> request,
            Set<String> ownClaims) {

        Map<String, @Nullable Object> variables() {
            Map<String, @Nullable Object> variables = new LinkedHashMap<>();
            variables.put("user", user);
            variables.put("application", application);
            variables.put("request", request);
            return variables;
        }
    }

    record Ran(ActionResult result, ActionAnswer answer) {}

    private record Reply(Object json, @Nullable String failure, long nanos) {}

    private record Asked(FlowSlot slot, Action.Version action) {}

    private final Expressions expressions;
    private final Hooks hooks;
    private final Vault vault;
    private final IdGenerator ids;

    ActionRunner(Expressions expressions, Hooks hooks, Vault vault, IdGenerator ids) {
        this.expressions = expressions;
        this.hooks = hooks;
        this.vault = vault;
        this.ids = ids;
    }

    private final Map<TenantId, Integer> calling = new ConcurrentHashMap<>();

    /** The earlier claims are those of the flow's actions before it. */
    Ran run(
            LedgerTransaction transaction,
            TenantId tenant,
            Action.Version action,
            Question question,
            Map<String, Object> earlierClaims) {
        String expression = action.definition().expression();
        Reply reply = expression != null
                ? evaluate(expression, question)
                : transaction.externalCall(new Asked(question.slot(), action), () -> call(tenant, action, question));
        long millis = TimeUnit.NANOSECONDS.toMillis(reply.nanos());
        if (reply.failure() != null) {
            return failed(action, reply.failure(), millis);
        }
        try {
            ActionAnswer answer = ActionAnswer.read(question.slot(), reply.json(), question.ownClaims());
            if (!answer.claims().isEmpty()
                    && FreeForm.size("claims", FreeForm.merge(earlierClaims, answer.claims()))
                            > ActionAnswer.MAX_CLAIM_BYTES) {
                throw Refusal.invalid("claims", "of a flow must be at most 4 KiB as JSON");
            }
            return new Ran(new ActionResult(action.id(), action.number(), endingOf(answer), millis), answer);
        } catch (Refusal unusable) {
            ActionAnswer rest = ActionAnswer.ofUnusable(reply.json(), unusable.getMessage());
            ActionResult ending = rest.denial() != null
                    ? new ActionResult(action.id(), action.number(), ActionResult.Ending.DENIED, millis)
                    : failed(action, "", millis).result();
            return new Ran(ending, rest);
        }
    }

    static Ran failed(Action.Version action, String cause, long millis) {
        return new Ran(
                new ActionResult(
                        action.id(),
                        action.number(),
                        action.definition().failOpen() ? ActionResult.Ending.FAILED_OPEN : ActionResult.Ending.FAILED,
                        millis),
                ActionAnswer.ofFailure(cause));
    }

    private static ActionResult.Ending endingOf(ActionAnswer answer) {
        if (answer.denial() != null) {
            return ActionResult.Ending.DENIED;
        }
        if (answer.user() != null) {
            return ActionResult.Ending.USER_FOUND;
        }
        return answer.requiresMfa() ? ActionResult.Ending.MFA_REQUIRED : ActionResult.Ending.PASSED;
    }

    private Reply evaluate(String expression, Question question) {
        long start = System.nanoTime();
        try {
            return new Reply(
                    requireNonNullElse(expressions.evaluate(expression, question.variables()), "null"),
                    null,
                    System.nanoTime() - start);
        } catch (Refusal error) {
            return new Reply(Map.of(), error.getMessage(), System.nanoTime() - start);
        }
    }

    /** Too many calls are an overload and no failure of the action, so that a flood cannot make one fail open. */
    private Mono<Reply> call(TenantId tenant, Action.Version action, Question question) {
        ActionDefinition definition = action.definition();
        int limit = requireNonNull(definition.timeoutMs());
        Mono<Reply> asking = vault.reveal(tenant, requireNonNull(action.secret()))
                .switchIfEmpty(Mono.error(Refusal.unavailable("An action has just changed. Try again shortly.")))
                .flatMap(secret -> {
                    long start = System.nanoTime();
                    return hooks.ask(requireNonNull(definition.url()), ids.next("run_"), question.variables(), secret)
                            .timeout(
                                    Duration.ofMillis(limit),
                                    Mono.error(() ->
                                            new Outbound.Failure("There was no whole answer within " + limit + " ms.")))
                            .map(json -> new Reply(json, null, System.nanoTime() - start))
                            .onErrorResume(
                                    Outbound.Failure.class,
                                    failure -> Mono.just(
                                            new Reply(Map.of(), failure.getMessage(), System.nanoTime() - start)));
                });
        return Mono.using(
                () -> calling.merge(tenant, 1, Integer::sum),
                count -> count > CALLS_AT_ONCE
                        ? Mono.error(Refusal.unavailable(
                                "Too many requests wait for this tenant's actions. Try again shortly."))
                        : asking,
                count -> calling.computeIfPresent(tenant, (same, now) -> now == 1 ? null : now - 1));
    }
}
