package dev.gatebook.application.controlplane.organization;

import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditFilter;
import dev.gatebook.application.audit.proof.ChainProofs;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** An organization's chain as its event feed. Nothing leaves it by retention. */
@ApplicationService
public final class OrganizationFeed {
    private static final String ENTRY_PREFIX = "evt_";

    /** Ids are ULIDs in the feed's order, and each serves as a cursor. */
    public record OrgEvent(
            String id,
            String type,
            @Nullable String actorId,
            @Nullable Email actorEmail,
            OrganizationId orgId,
            @Nullable String tenantId,
            Map<String, @Nullable Object> data,
            Instant createdAt) {}

    public record Question(
            @Nullable String type,
            @Nullable String tenantId,
            String order,
            @Nullable String cursor,
            @Nullable Integer limit) {}

    private final OrganizationAccess access;
    private final AuditFeed feed;
    private final ChainProofs proofs;
    private final Users users;

    public OrganizationFeed(OrganizationAccess access, AuditFeed feed, ChainProofs proofs, Users users) {
        this.access = access;
        this.feed = feed;
        this.proofs = proofs;
        this.users = users;
    }

    public Mono<Page<OrgEvent>> list(RequestContext context, OrganizationId id, Question question) {
        AuditFilter filter = new AuditFilter(
                TypePatterns.parse(question.type()),
                null,
                question.tenantId(),
                null,
                null,
                null,
                null,
                Choice.parse(AuditFilter.Order.class, "order", question.order()));
        PageRequest page = new PageRequest(
                positionOf(question.cursor()),
                PageRequest.parse(null, question.limit(), AuditFilter.POSITIONS).limit());
        return access.require(context, id, OrganizationRole.MEMBER)
                .then(feed.list(id, filter, AuditFeed.Span.ALL, page))
                .flatMap(entries -> Flux.fromIterable(entries.items())
                        .concatMap(entry -> eventOf(context, id, entry))
                        .collectList()
                        .map(events -> new Page<>(
                                events,
                                entries.nextCursor() == null
                                        ? null
                                        : events.get(events.size() - 1).id(),
                                page.limit())));
    }

    public Mono<Verification> verify(RequestContext context, OrganizationId id) {
        return access.require(context, id, OrganizationRole.MEMBER).then(proofs.verify(id, null));
    }

    private @Nullable String positionOf(@Nullable String cursor) {
        if (cursor == null || cursor.isEmpty()) {
            return null;
        }
        if (!Ulid.isId("", cursor)) {
            throw Refusal.invalid("invalid_cursor", "cursor", "must be the id of an event");
        }
        return Long.toString(feed.positionOf(ENTRY_PREFIX + cursor));
    }

    private Mono<OrgEvent> eventOf(RequestContext context, OrganizationId id, AuditEntry entry) {
        String actor = entry.actor().id();
        return Mono.justOrEmpty(actor)
                .filter(text -> text.startsWith(UserId.PREFIX))
                .flatMap(text -> users.account(context.tenantId(), new UserId(text)))
                .mapNotNull(account -> account.profile().email())
                .singleOptional()
                .map(email -> new OrgEvent(
                        entry.id().substring(ENTRY_PREFIX.length()),
                        entry.type(),
                        actor,
                        email.orElse(null),
                        id,
                        entry.target().type() == Subject.Type.TENANT
                                ? entry.target().id()
                                : null,
                        entry.data(),
                        entry.occurredAt()));
    }
}
