package dev.gatebook.application.oauth.logout;

import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.oauth.token.LogoutToken;
import dev.gatebook.application.oauth.token.TokenFormat;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** Posts a logout token to one application (OpenID Connect Back-Channel Logout). Each try has a new token. */
@ApplicationService
final class LogoutDelivery implements Job {
    static final JobKind KIND = new JobKind("deliver_logout");

    private static final Duration LIFETIME = Duration.ofMinutes(2);

    private final Tenants tenants;
    private final Applications applications;
    private final TokenFormat format;
    private final Outbound outbound;
    private final IdGenerator ids;
    private final Clock clock;

    LogoutDelivery(
            Tenants tenants,
            Applications applications,
            TokenFormat format,
            Outbound outbound,
            IdGenerator ids,
            Clock clock) {
        this.tenants = tenants;
        this.applications = applications;
        this.format = format;
        this.outbound = outbound;
        this.ids = ids;
        this.clock = clock;
    }

    /** Takes the ids of the session and its user, since their rows may be gone by the delivery. */
    static void enqueue(LedgerTransaction transaction, String ended, ApplicationId application) {
        transaction.enqueue(KIND, () -> ended + " " + application.value());
    }

    @Override
    public JobKind kind() {
        return KIND;
    }

    /** About 17 minutes in all. */
    @Override
    public int maxTries() {
        return 10;
    }

    @Override
    public Mono<Void> run(ChainId chain, String subject) {
        String[] ids = subject.split(" ", 3);
        return deliver((TenantId) chain, new ApplicationId(ids[2]), new SessionId(ids[0]), new UserId(ids[1]));
    }

    Mono<Void> deliver(TenantId tenant, ApplicationId application, SessionId session, UserId user) {
        return Mono.zip(tenants.byId(tenant), applications.find(tenant, application))
                .flatMap(found -> deliver(found.getT1(), found.getT2(), session, user));
    }

    private Mono<Void> deliver(TenantContext tenant, Client client, SessionId session, UserId user) {
        HttpUrl url = client.config().backchannelLogoutUri();
        if (url == null) {
            return Mono.empty();
        }
        Instant now = clock.instant();
        Secret token = format.sign(
                tenant.signingKey(),
                new LogoutToken(
                        tenant.issuer(),
                        client.id(),
                        user,
                        session,
                        new TokenId(ids.next(TokenId.PREFIX)),
                        now,
                        now.plus(LIFETIME)));
        return outbound.post(url, "application/x-www-form-urlencoded", "logout_token=" + token.value())
                .then();
    }
}
