package dev.gatebook.application.protection.flow;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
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
    private final ActionPipelines playbooks;
    private final Expressions expressions;
    private final ActionRunner runner;
    private final Mint mint;

    public ActionAdministration(
            Ledger ledger, ActionPipelines playbooks, Expressions expressions, ActionRunner runner, Mint mint) {
        this.ledger = ledger;
        this.playbooks = playbooks;
        this.expressions = expressions;
        this.runner = runner;
        this.mint = mint;
    }

    public Mono<Page<ActionView>> list(RequestContext call, PageRequest page) {
        return playbooks.list(call.tenantId(), page).map(found -> found.map(kept -> ActionView.of(kept, null)));
    }

    public Mono<ActionView> read(RequestContext call, ActionId id) {
        return read(call, id, null);
    }

    public Mono<ActionView> create(RequestContext call, ActionForm form) {
        ActionDefinition definition = form.check();
        ActionId id = new ActionId(mint.id(ActionId.PREFIX));
        Secret secret = definition.url() == null ? null : mint.signingSecret();
        return change(
                        call,
                        write -> checked(
                                call,
                                write.decide(new ActionPipelineCommand.Create(
                                        call.tenantId(),
                                        id,
                                        definition,
                                        secret == null ? null : write.keep(Owner.TENANT, secret)))))
                .then(read(call, id, secret));
    }

    public Mono<ActionView> edit(RequestContext call, ActionId id, Patch<ActionForm> patch) {
        return change(
                        call,
                        write -> checked(
                                call,
                                write.decide(new ActionPipelineCommand.Edit(
                                        call.tenantId(),
                                        id,
                                        patch,
                                        call.caller().clearance()))))
                .then(read(call, id));
    }

    public Mono<ActionView> publish(RequestContext call, ActionId id) {
        return change(
                        call,
                        write -> write.decide(new ActionPipelineCommand.Publish(
                                call.tenantId(), id, call.caller().clearance())))
                .then(read(call, id));
    }

    public Mono<Void> delete(RequestContext call, ActionId id) {
        return change(
                call,
                write -> Optional.ofNullable(write.decide(new ActionPipelineCommand.Delete(call.tenantId(), id))
                                .secret())
                        .ifPresent(write::destroy));
    }

    /** Runs the draft. Nothing comes of its answer. */
    public Mono<Trial> tryOut(RequestContext call, ActionId id, Sample sample) {
        FlowSlot slot =
                sample.slot() == null ? FlowSlot.PRE_TOKEN : Choice.parse(FlowSlot.class, "slot", sample.slot());
        Map<String, Object> request = new LinkedHashMap<>(FreeForm.object("request", sample.request()));
        request.putAll(Map.of("slot", slot.value(), "test", true));
        ActionRunner.Question question = new ActionRunner.Question(
                slot,
                sample.user() == null ? null : FreeForm.object("user", sample.user()),
                FreeForm.object("application", sample.application()),
                request,
                Set.of());
        return ledger.write(
                        call.origin(),
                        write -> runner.run(
                                write,
                                call.tenantId(),
                                write.decide(new ActionPipelineCommand.Try(
                                                call.tenantId(),
                                                id,
                                                call.caller().clearance()))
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

    public Flow flow(RequestContext call, String slot) {
        FlowSlot named = slotOf(slot);
        return new Flow(
                named,
                call.tenant().actionsOf(named).stream().map(Action.Version::id).toList());
    }

    public Mono<Flow> arrange(RequestContext call, String slot, @Nullable List<String> actions) {
        Flow flow = new Flow(
                slotOf(slot),
                Input.each("actions", Input.required("actions", actions), ActionPipeline.MAX_IN_FLOW, ActionId::new));
        return change(
                        call,
                        write -> write.send(new ActionPipelineCommand.Arrange(
                                call.tenantId(),
                                flow.slot(),
                                flow.actions(),
                                call.caller().clearance())))
                .thenReturn(flow);
    }

    private Mono<Void> change(RequestContext call, Consumer<LedgerTransaction> work) {
        call.caller().authorityOverCredentials();
        return ledger.run(call.origin(), work);
    }

    /** A call is sent users' data, so only those who may read that say where it goes. */
    private void checked(RequestContext call, Action action) {
        if (action.draft().url() != null) {
            call.caller().requireAny(List.of(new Scope("users:read")));
        }
        Optional.ofNullable(action.draft().expression()).ifPresent(expressions::check);
    }

    private Mono<ActionView> read(RequestContext call, ActionId id, @Nullable Secret secret) {
        return playbooks
                .find(call.tenantId(), id)
                .map(kept -> ActionView.of(kept, secret))
                .switchIfEmpty(Mono.error(Action.NOT_FOUND));
    }

    private static FlowSlot slotOf(String name) {
        return Choice.find(FlowSlot.class, name)
                .orElseThrow(() -> Refusal.notFound(
                        "flow_not_found", "The flows are pre_registration, post_sign_in, pre_token and user_lookup."));
    }
}
