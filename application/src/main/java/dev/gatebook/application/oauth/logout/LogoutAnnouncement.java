package dev.gatebook.application.oauth.logout;

import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import reactor.core.publisher.Mono;

/** Queues a delivery for each application of an ended session, so that one that is down delays no other. */
@ApplicationService
final class LogoutAnnouncement implements Job {
    private final Ledger ledger;
    private final Families families;
    private final Applications applications;
    private final IdGenerator ids;

    LogoutAnnouncement(Ledger ledger, Families families, Applications applications, IdGenerator ids) {
        this.ledger = ledger;
        this.families = families;
        this.applications = applications;
        this.ids = ids;
    }

    @Override
    public JobKind kind() {
        return SessionEnding.ANNOUNCE_LOGOUT;
    }

    @Override
    public Mono<Void> run(ChainId chain, String subject) {
        TenantId tenant = (TenantId) chain;
        SessionId session = new SessionId(subject.split(" ", 2)[0]);
        return families.applicationsOf(tenant, session)
                .flatMapIterable(ids -> ids)
                .concatMap(id -> applications.find(tenant, id))
                .filter(client -> client.config().backchannelLogoutUri() != null)
                .collectList()
                .flatMap(clients -> ledger.run(
                        Origin.ofSystem(ids.next(JobId.PREFIX), tenant),
                        transaction ->
                                clients.forEach(client -> LogoutDelivery.enqueue(transaction, subject, client.id()))));
    }
}
