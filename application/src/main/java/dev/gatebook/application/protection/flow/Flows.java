package dev.gatebook.application.protection.flow;

import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Surface;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs a slot's actions in order, inside the write that they decide about. The first that refuses, or finds a user, is the last. */
@ApplicationService
public final class Flows {

    private final ActionRunner runner;
    private final EffectiveScopes effectiveScopes;
    private final GeoLocations locations;
    private final RefusalSampling sampling;

    public Flows(
            ActionRunner runner, EffectiveScopes effectiveScopes, GeoLocations locations, RefusalSampling sampling) {
        this.runner = runner;
        this.effectiveScopes = effectiveScopes;
        this.locations = locations;
        this.sampling = sampling;
    }

    /** The {@code pre_token} flow, for a way in that gives no token and so takes no claims. */
    public void requireEntry(
            LedgerTransaction transaction,
            RequestContext context,
            Surface surface,
            Client client,
            Account account,
            Authentication proven,
            String grant,
            String audience) {
        if (PublishedFlows.runs(context.tenant(), FlowSlot.PRE_TOKEN)) {
            FlowResult run = run(
                    transaction,
                    new ActionContext(
                            FlowSlot.PRE_TOKEN,
                            context,
                            surface,
                            client,
                            account,
                            null,
                            proven,
                            Map.of(
                                    "grant_type",
                                    grant,
                                    "scopes",
                                    List.of(),
                                    "audience",
                                    List.of(audience),
                                    "actors",
                                    List.of()),
                            Set.of()));
            run.requirePassed(transaction, account.id());
            run.record(transaction, account.id());
        }
    }

    /** Nothing is recorded until the run is settled. */
    public FlowResult run(LedgerTransaction transaction, ActionContext actionContext) {
        TenantContext tenant = actionContext.context().tenant();
        List<Action.Version> actions = PublishedFlows.actionsOf(tenant, actionContext.slot());
        Account account = actionContext.account();
        EffectiveScopes.Names held = account == null || account.bundles().isEmpty()
                ? EffectiveScopes.Names.NONE
                : transaction.externalCall(account.bundles(), () -> effectiveScopes.namesOf(tenant.id(), account));
        ActionRunner.Question question = actionContext.question(
                held,
                locations.countryOf(
                        actionContext.context().request().sessionOrigin().ip()));
        FlowResult run = new FlowResult(actionContext, sampling);
        for (Action.Version action : actions) {
            if (!run.take(action, runner.run(transaction, tenant.id(), action, question, run.claims()))) {
                break;
            }
        }
        return run;
    }
}
