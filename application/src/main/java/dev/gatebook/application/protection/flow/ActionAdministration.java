package dev.gatebook.application.protection.flow;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.ActionDefinition;
import dev.gatebook.domain.protection.flow.ActionForm;
import dev.gatebook.domain.protection.flow.ActionId;
import dev.gatebook.domain.protection.flow.ActionPipeline;
import dev.gatebook.domain.protection.flow.ActionPipelineCommand;
import dev.gatebook.domain.protection.flow.ActionResult;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A tenant's actions and flows. Flows run published versions only. */
@ApplicationService
public final class ActionAdministration {

    public record Flow(FlowSlot slot, List<ActionId> actions) {}

    /** The slot is {@code pre_token} unless one is named. */
    public record Sample(
            @Nullable String slot,
            @Nullable Map<String, Object> user,
            @Nullable Map<String, Object> application,
            @Nullable Map<String, Object> request) {}

    public record Trial(
            ActionResult.Ending outcome,
            @Nullable String deny,
            boolean requireMfa,
            Map<String, Object> claims,
            @Nullable Map<String, Object> user,
            List<String> logs,
            long durationMs) {}

    private final Ledger ledger;
    private final ActionPipelines pipelines;
    private final Expressions expressions;
    private final ActionRunner runner;
    private final IdGenerator ids;
    private final SecretGenerator secrets;

    public ActionAdministration(
            Ledger ledger,
            ActionPipelines pipelines,
            Expressions expressions,
            ActionRunner runner,
            IdGenerator ids,
            SecretGenerator secrets) {
        this.ledger = ledger;
        this.pipelines = pipelines;
        this.expressions = expressions;
        this.runner = runner;
        this.ids = ids;
        this.secrets = secrets;
    }

    public Mono<Page<ActionView>> list(RequestContext context, PageRequest page) {
        return pipelines.list(context.tenantId(), page).map(found -> found.map(kept -> ActionView.of(kept, null)));
    }

    public Mono<ActionView> read(RequestContext context, ActionId id) {
        return read(context, id, null);
    }

    public Mono<ActionView> create(RequestContext context, ActionForm form) {
        ActionDefinition definition = form.check();
        ActionId id = new ActionId(ids.next(ActionId.PREFIX));
        Secret secret = definition.url() == null ? null : secrets.signingSecret();
        return change(
                        context,
                        transaction -> checked(
                                context,
                                transaction.decide(new ActionPipelineCommand.Create(
                                        context.tenantId(),
                                        id,
                                        definition,
                                        secret == null
                                                ? null
                                                : transaction.vault().keep(Owner.TENANT, secret)))))
                .then(read(context, id, secret));
    }

    public Mono<ActionView> edit(RequestContext context, ActionId id, Patch<ActionForm> patch) {
        return change(
                        context,
                        transaction -> checked(
                                context,
                                transaction.decide(new ActionPipelineCommand.Edit(
                                        context.tenantId(),
                                        id,
                                        patch,
                                        context.caller().clearance()))))
                .then(read(context, id));
    }

    public Mono<ActionView> publish(RequestContext context, ActionId id) {
        return change(
                        context,
                        transaction -> transaction.decide(new ActionPipelineCommand.Publish(
                                context.tenantId(), id, context.caller().clearance())))
                .then(read(context, id));
    }

    public Mono<Void> delete(RequestContext context, ActionId id) {
        return change(
                context,
                transaction -> Optional.ofNullable(transaction
                                .decide(new ActionPipelineCommand.Delete(context.tenantId(), id))
                                .secret())
                        .ifPresent(transaction.vault()::destroy));
    }

    /** Runs the draft. Nothing comes of its answer. */
    public Mono<Trial> tryOut(RequestContext context, ActionId id, Sample sample) {
        FlowSlot slot =
                sample.slot() == null ? FlowSlot.PRE_TOKEN : Choice.parse(FlowSlot.class, "slot", sample.slot());
        Map<String, Object> request = new LinkedHashMap<>(FreeForm.object("request", sample.request()));
        if (slot == FlowSlot.POST_SIGN_IN) {
            request.putIfAbsent(ActionContext.SINGLE_SIGN_ON, false);
        }
        request.putAll(Map.of("slot", slot.value(), "test", true));
        ActionRunner.Question question = new ActionRunner.Question(
                slot,
                sample.user() == null ? null : FreeForm.object("user", sample.user()),
                FreeForm.object("application", sample.application()),
                request,
                Set.of());
        return ledger.write(
                        context.origin(),
                        transaction -> runner.run(
                                transaction,
                                context.tenantId(),
                                transaction
                                        .decide(new ActionPipelineCommand.Try(
                                                context.tenantId(),
                                                id,
                                                context.caller().clearance()))
                                        .trial(),
                                question,
                                Map.of()))
                .map(step -> new Trial(
                        step.result().outcome(),
                        step.answer().denial(),
                        step.answer().requiresMfa(),
                        step.answer().claims(),
                        step.answer().user(),
                        step.answer().log(),
                        step.result().durationMs()));
    }

    public Flow flow(RequestContext context, String slot) {
        FlowSlot named = slotOf(slot);
        return new Flow(
                named,
                PublishedFlows.actionsOf(context.tenant(), named).stream()
                        .map(Action.Version::id)
                        .toList());
    }

    public Mono<Flow> arrange(RequestContext context, String slot, @Nullable List<String> actions) {
        Flow flow = new Flow(
                slotOf(slot),
                Input.each("actions", Input.required("actions", actions), ActionPipeline.MAX_IN_FLOW, ActionId::new));
        return change(
                        context,
                        transaction -> transaction.send(new ActionPipelineCommand.Arrange(
                                context.tenantId(),
                                flow.slot(),
                                flow.actions(),
                                context.caller().clearance())))
                .thenReturn(flow);
    }

    private Mono<Void> change(RequestContext context, Consumer<LedgerTransaction> work) {
        context.caller().authorityOverCredentials();
        return ledger.run(context.origin(), work);
    }

    /** A call is sent users' data, so only those who may read that say where it goes. */
    private void checked(RequestContext context, Action action) {
        if (action.draft().url() != null) {
            context.caller().requireAny(List.of(new Scope("users:read")));
        }
        Optional.ofNullable(action.draft().expression()).ifPresent(expressions::check);
    }

    private Mono<ActionView> read(RequestContext context, ActionId id, @Nullable Secret secret) {
        return pipelines
                .find(context.tenantId(), id)
                .map(kept -> ActionView.of(kept, secret))
                .switchIfEmpty(Mono.error(Action.NOT_FOUND));
    }

    private static FlowSlot slotOf(String name) {
        return Choice.find(FlowSlot.class, name)
                .orElseThrow(() -> Refusal.notFound(
                        "flow_not_found", "The flows are pre_registration, post_sign_in, pre_token and user_lookup."));
    }
}
