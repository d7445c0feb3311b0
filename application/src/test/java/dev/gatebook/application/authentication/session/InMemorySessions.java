package dev.gatebook.application.authentication.session;

import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.authentication.session.SessionRaised;
import dev.gatebook.domain.authentication.session.SessionRevoked;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.authentication.session.SignedOut;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

/** Sessions, folded from the events on each read, and what their preconditions mean. */
public final class InMemorySessions implements Sessions {
    private final InMemoryLedger ledger;

    public InMemorySessions(InMemoryLedger ledger) {
        this.ledger = ledger;
        ledger.define(
                SessionPrecondition.Active.class,
                (chain, wanted) -> stateOf(chain, wanted.session()) == SessionState.ACTIVE);
        ledger.define(
                SessionPrecondition.NotRevoked.class,
                (chain, wanted) -> stateOf(chain, wanted.session()) != SessionState.REVOKED);
        ledger.define(
                SessionPrecondition.CountIs.class,
                (chain, wanted) -> of(chain, wanted.user()).count() == wanted.count());
    }

    @Override
    public Mono<SessionRecord> find(TenantId tenant, SessionId id) {
        return Mono.fromSupplier(() -> fold(tenant).get(id));
    }

    @Override
    public Mono<SessionCount> census(TenantId tenant, UserId user) {
        return Mono.fromSupplier(() -> new SessionCount(
                unrevoked(tenant, user).map(SessionRecord::id).toList(),
                of(tenant, user).count()));
    }

    /** It knows no activity after the sign-in, and no offline family. */
    @Override
    public Mono<List<Use>> uses(TenantId tenant, UserId user) {
        return Mono.fromSupplier(() -> unrevoked(tenant, user)
                .map(session -> new Use(
                        session, new SessionOrigin(null, null), session.startedAt(), session.startedAt(), false))
                .toList());
    }

    @Override
    public Mono<Page<SessionRecord>> unrevoked(TenantId tenant, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    private Stream<SessionRecord> unrevoked(TenantId tenant, UserId user) {
        return of(tenant, user).filter(session -> session.state() != SessionState.REVOKED);
    }

    private Stream<SessionRecord> of(ChainId chain, UserId user) {
        return fold(chain).values().stream().filter(session -> session.userId().equals(user));
    }

    /** One that does not exist counts as revoked. */
    private SessionState stateOf(ChainId chain, SessionId id) {
        return Optional.ofNullable(fold(chain).get(id))
                .map(SessionRecord::state)
                .orElse(SessionState.REVOKED);
    }

    private Map<SessionId, SessionRecord> fold(ChainId chain) {
        Map<SessionId, SessionRecord> sessions = new LinkedHashMap<>();
        for (InMemoryLedger.Entry entry : ledger.entries(chain)) {
            DomainEvent any = entry.event();
            if (any instanceof SignedIn event) {
                sessions.put(
                        event.sessionId(),
                        new SessionRecord(
                                event.sessionId(),
                                event.userId(),
                                SessionState.ACTIVE,
                                event.authentication(),
                                event.secret(),
                                event.limits(),
                                entry.at()));
            } else if (any instanceof SessionRaised event) {
                sessions.computeIfPresent(
                        event.sessionId(), (id, old) -> with(old, old.state(), event.authentication()));
            } else if (any instanceof SignedOut event) {
                sessions.computeIfPresent(
                        event.sessionId(), (id, old) -> with(old, SessionState.SIGNED_OUT, old.authentication()));
            } else if (any instanceof SessionRevoked event) {
                sessions.computeIfPresent(
                        event.sessionId(), (id, old) -> with(old, SessionState.REVOKED, old.authentication()));
            } else if (any instanceof UserDeleted event) {
                sessions.values().removeIf(session -> session.userId().equals(event.userId()));
            }
        }
        return sessions;
    }

    private static SessionRecord with(SessionRecord old, SessionState state, Authentication proven) {
        return new SessionRecord(old.id(), old.userId(), state, proven, old.secret(), old.limits(), old.startedAt());
    }
}
