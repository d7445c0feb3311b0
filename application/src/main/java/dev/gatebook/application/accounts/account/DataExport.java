package dev.gatebook.application.accounts.account;

import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditFilter;
import dev.gatebook.application.authentication.session.SessionList;
import dev.gatebook.application.authentication.session.SessionView;
import dev.gatebook.application.directory.user.Identities;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.oauth.authorization.GrantedConsents;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.user.UserExported;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Everything that is kept about one user (GDPR, articles 15 and 20). */
@ApplicationService
public final class DataExport {
    public record Summary(
            Instant exportedAt,
            UserView user,
            List<SessionView> sessions,
            Map<String, List<Scope>> consents,
            List<Identities.IdentityView> identities) {}

    /** The entries come oldest first, and are read as they are asked for. */
    public record Export(Summary summary, Flux<AuditEntry> entries) {}

    private final Ledger ledger;
    private final UserAdministration users;
    private final SessionList sessions;
    private final GrantedConsents consents;
    private final Identities identities;
    private final AuditFeed feed;
    private final Clock clock;

    public DataExport(
            Ledger ledger,
            UserAdministration users,
            SessionList sessions,
            GrantedConsents consents,
            Identities identities,
            AuditFeed feed,
            Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.sessions = sessions;
        this.consents = consents;
        this.identities = identities;
        this.feed = feed;
        this.clock = clock;
    }

    public Mono<Export> of(RequestContext context, UserId id) {
        if (context.caller().actingParty() != null) {
            throw Refusal.forbidden("insufficient_scope", "A token that acts for a user exports nobody's data.");
        }
        return Mono.zip(
                        users.read(context, id),
                        sessions.all(context, id),
                        consents.of(context.tenantId(), id),
                        identities.of(context.tenantId(), id))
                .delayUntil(
                        found -> ledger.run(context.origin(), transaction -> transaction.record(new UserExported(id))))
                .map(found -> new Export(
                        new Summary(clock.instant(), found.getT1(), found.getT2(), found.getT3(), found.getT4()),
                        entries(context, id)));
    }

    private Flux<AuditEntry> entries(RequestContext context, UserId id) {
        AuditFilter filter =
                new AuditFilter(TypePatterns.ALL, null, id.value(), null, null, null, null, AuditFilter.Order.ASC);
        return PageRequest.all(
                        page -> feed.list(context.tenantId(), filter, AuditFeed.Span.ALL, page),
                        entry -> Long.toString(entry.position()))
                .map(entry -> isOwnRequest(entry, id) ? entry : entry.withoutClient());
    }

    /** An administrator's address is not the user's data. */
    private static boolean isOwnRequest(AuditEntry entry, UserId id) {
        return entry.actor().type() == Actor.Type.ANONYMOUS
                || (id.value().equals(entry.actor().id()) && entry.context().actedBy() == null);
    }
}
