package dev.gatebook.application.oauth.token;

import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.oauth.authorization.GrantedConsents;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.oauth.authorization.Consent;
import dev.gatebook.domain.oauth.token.RevokeFamily;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import reactor.core.publisher.Mono;

/** The applications that the caller has consented to. */
@ApplicationService
public final class GrantedApplications {

    public record GrantedApplication(ApplicationId id, String name, List<Scope> scopes) {}

    private final Ledger ledger;
    private final GrantedConsents consents;
    private final Applications applications;
    private final Families families;

    public GrantedApplications(Ledger ledger, GrantedConsents consents, Applications applications, Families families) {
        this.ledger = ledger;
        this.consents = consents;
        this.applications = applications;
        this.families = families;
    }

    public Mono<List<GrantedApplication>> list(RequestContext context) {
        return consents.of(context.tenantId(), context.caller().requireUser().userId())
                .flatMapIterable(Map::entrySet)
                .concatMap(given -> applications
                        .find(context.tenantId(), new ApplicationId(given.getKey()))
                        .map(client -> new GrantedApplication(
                                client.id(), client.config().name(), given.getValue())))
                .collectSortedList(Comparator.comparing(GrantedApplication::name));
    }

    /** Its families end before the consent goes, so that a failure leaves it listed, and again after, for any that began meanwhile. */
    public Mono<Void> revoke(RequestContext context, ApplicationId id) {
        context.caller().authorityOverCredentials();
        UserId user = context.caller().requireUser().userId();
        Mono<Void> ending = Mono.defer(() -> families.liveOf(context.tenantId(), user, id))
                .flatMap(live -> ledger.run(
                        context.origin(),
                        transaction -> live.forEach(family -> transaction.send(new RevokeFamily(family.id())))));
        return consents.find(context.tenantId(), user, id)
                .map(Consent::revoke)
                .flatMap(
                        revoked -> ending.then(ledger.run(context.origin(), transaction -> transaction.record(revoked)))
                                .then(ending));
    }
}
