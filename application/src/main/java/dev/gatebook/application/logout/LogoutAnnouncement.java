package dev.gatebook.application.logout;

import dev.gatebook.application.client.Applications;
import dev.gatebook.application.ledger.Job;
import dev.gatebook.application.ledger.JobKind;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Origin;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.token.Families;
import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.transfer.JobId;
import reactor.core.publisher.Mono;

/** Queues a delivery for each application of an ended session, so that one that is down delays no other. */
public final class LogoutAnnouncement implements Job {
    private final Ledger ledger;
    private final Families families;
    private final Applications applications;
    private final Mint mint;

    public LogoutAnnouncement(Ledger ledger, Families families, Applications applications, Mint mint) {
        this.ledger = ledger;
        this.families = families;
        this.applications = applications;
        this.mint = mint;
    }

    @Override
    public JobKind kind() {
        return JobKind.ANNOUNCE_LOGOUT;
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
                        Origin.ofSystem(mint.id(JobId.PREFIX), tenant),
                        write -> clients.forEach(client -> LogoutDelivery.enqueue(write, subject, client.id()))));
    }
}
