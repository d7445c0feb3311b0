package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.flow.ActionContext;
import dev.gatebook.application.protection.flow.FlowResult;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Clock;
import java.util.Map;
import java.util.Set;
import reactor.core.publisher.Mono;

/** Runs the flow {@code post_sign_in} when a session lets its user into an application. */
@ApplicationService
public final class SingleSignOnRules {
    /** Noted on a request whose own sign-in has passed the flow, so that it does not run twice. */
    record Passed(ApplicationId application, UserId user) {}

    private final Ledger ledger;
    private final Users users;
    private final Flows flows;
    private final Clock clock;

    SingleSignOnRules(Ledger ledger, Users users, Flows flows, Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.flows = flows;
        this.clock = clock;
    }

    /** Fails if the flow refuses. Answers whether it demands a second factor that the session has not shown. */
    public Mono<Boolean> demandStepUp(RequestContext context, Surface surface, Client client, SessionRecord session) {
        if (!PublishedFlows.runs(context.tenant(), FlowSlot.POST_SIGN_IN)
                || new Passed(client.id(), session.userId())
                        .equals(context.request().report().passedRules().get())) {
            return Mono.just(false);
        }
        Authentication proven = session.authentication().at(clock.instant());
        return users.require(context.tenantId(), session.userId())
                .flatMap(account -> ledger.write(context.origin().as(Actor.user(account.id())), transaction -> {
                    FlowResult run = flows.run(
                            transaction,
                            new ActionContext(
                                    FlowSlot.POST_SIGN_IN,
                                    context,
                                    surface,
                                    client,
                                    account,
                                    null,
                                    proven,
                                    Map.of(ActionContext.SINGLE_SIGN_ON, true),
                                    Set.of()));
                    run.requirePassed(transaction, account.id());
                    run.record(transaction, account.id());
                    return run.requiresMfa() && proven.acr() != Authentication.Level.AAL2;
                }));
    }
}
