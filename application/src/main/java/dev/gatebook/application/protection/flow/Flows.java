package dev.gatebook.application.protection.flow;

import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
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
public final class Flows {

    private final ActionRunner runner;
    private final EffectiveScopes holdings;
    private final GeoLocations places;
    private final RefusalSampling floods;

    public Flows(ActionRunner runner, EffectiveScopes holdings, GeoLocations places, RefusalSampling floods) {
        this.runner = runner;
        this.holdings = holdings;
        this.places = places;
        this.floods = floods;
    }

    /** The {@code pre_token} flow, for a way in that gives no token and so takes no claims. */
    public void requireEntry(
            LedgerTransaction write,
            RequestContext call,
            Client client,
            Account account,
            Authentication proven,
            String grant,
            String audience) {
        if (!call.tenant().actionsOf(FlowSlot.PRE_TOKEN).isEmpty()) {
            FlowResult run = run(
                    write,
                    new ActionContext(
                            FlowSlot.PRE_TOKEN,
                            call,
                            Surface.OAUTH,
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
            run.requirePassed(write, account.id());
            run.record(write, account.id());
        }
    }

    /** Nothing is recorded until the run is settled. */
    public FlowResult run(LedgerTransaction write, ActionContext occasion) {
        TenantContext tenant = occasion.call().tenant();
        List<Action.Version> actions = tenant.actionsOf(occasion.slot());
        Account account = occasion.account();
        EffectiveScopes.Names held = account == null || account.bundles().isEmpty()
                ? EffectiveScopes.Names.NONE
                : write.detour(account.bundles(), () -> holdings.namesOf(tenant.id(), account));
        ActionRunner.Question question = occasion.question(
                held, places.countryOf(occasion.call().request().whereabouts().ip()));
        FlowResult run = new FlowResult(occasion, floods);
        for (Action.Version action : actions) {
            if (!run.take(action, runner.run(write, tenant.id(), action, question, run.claims()))) {
                break;
            }
        }
        return run;
    }
}
