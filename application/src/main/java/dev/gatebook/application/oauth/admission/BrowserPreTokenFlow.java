package dev.gatebook.application.oauth.admission;

import dev.gatebook.application.authentication.surface.SurfacePolicies;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import reactor.core.publisher.Mono;

/** Puts a browser's session to the tenant's {@code pre_token} flow, as if it were a token. */
@ApplicationService
final class BrowserPreTokenFlow {

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final Applications applications;
    private final Flows flows;
    private final SurfacePolicies policies;
    private final Clock clock;

    BrowserPreTokenFlow(
            Ledger ledger,
            TransientRecords transientRecords,
            Applications applications,
            Flows flows,
            SurfacePolicies policies,
            Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.applications = applications;
        this.flows = flows;
        this.policies = policies;
        this.clock = clock;
    }

    /** A pass lasts as long as an access token would, or until the flow changes. */
    Mono<Void> requirePassed(RequestContext context, SessionId session, Account account) {

        List<Action.Version> actions = PublishedFlows.actionsOf(context.tenant(), FlowSlot.PRE_TOKEN);
        if (actions.isEmpty()) {
            return Mono.empty();
        }
        Authentication proven = context.caller().requireUser().authentication();
        TransientRecord<Instant> pass = new TransientRecord<>(
                "browser_pass",
                context.tenant()
                        .fingerprints()
                        .of(new Secret(session.value() + proven.acr() + actions))
                        .value(),
                Instant.class);
        return transientRecords
                .peek(context.tenantId(), pass)
                .filter(clock.instant()::isBefore)
                .hasElement()
                .filter(passed -> !passed)
                .flatMap(due -> applications.builtIn(context.tenantId()))
                .flatMap(client -> ledger.run(context.origin(), transaction -> {
                    flows.requireEntry(
                            transaction,
                            context,
                            policies.hosted().surface(),
                            client,
                            account,
                            proven,
                            "browser",
                            context.tenant().issuer());
                    Instant until = clock.instant()
                            .plusSeconds(client.config().lifetimes().accessToken());
                    transaction.transients().put(pass, until, until);
                }));
    }
}
