package dev.gatebook.application.oauth.token;

import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.domain.authentication.session.SessionRevoked;
import dev.gatebook.domain.authentication.session.SignedOut;
import dev.gatebook.domain.clients.client.ApplicationDeleted;
import dev.gatebook.domain.oauth.token.FamilyStarted;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenReuseDetected;
import dev.gatebook.domain.oauth.token.TokenRevoked;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import reactor.core.publisher.Mono;

/** Refresh families, folded from the events on each read, and what the preconditions of tokens mean. */
public final class InMemoryFamilies implements Families {
    private final InMemoryLedger ledger;

    public InMemoryFamilies(InMemoryLedger ledger) {
        this.ledger = ledger;
        ledger.define(
                TokenPrecondition.FamilyLive.class,
                (chain, wanted) -> fold(chain, wanted.family())
                        .filter(family -> !family.ended())
                        .isPresent());
    }

    @Override
    public Mono<FamilyRecord> find(TenantId tenant, FamilyId id) {
        return Mono.defer(() -> Mono.justOrEmpty(fold(tenant, id)));
    }

    @Override
    public Mono<Instant> expiryOf(TenantId tenant, FamilyId id, Fingerprint refreshToken) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<List<ApplicationId>> applicationsOf(TenantId tenant, SessionId session) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<Boolean> anyLiveIn(TenantId tenant, SessionId session) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<List<FamilyRecord>> liveOf(TenantId tenant, UserId user, ApplicationId application) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<List<Ended>> endedSince(TenantId tenant, Instant from, int limit) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    private Optional<FamilyRecord> fold(ChainId chain, FamilyId id) {
        FamilyStarted started = null;
        boolean ended = false;
        for (DomainEvent any : ledger.events(chain, DomainEvent.class)) {
            if (any instanceof FamilyStarted event && event.familyId().equals(id)) {
                started = event;
            } else if (started != null) {
                ended |= ends(any, started);
            }
        }
        return started == null ? Optional.empty() : Optional.of(new FamilyRecord(id, started.grant(), ended));
    }

    private static boolean ends(DomainEvent any, FamilyStarted family) {
        Grant grant = family.grant();
        return (any instanceof SessionRevoked revoked && revoked.sessionId().equals(grant.sessionId()))
                || (any instanceof SignedOut out
                        && out.sessionId().equals(grant.sessionId())
                        && !family.outlivesSession())
                || (any instanceof ApplicationDeleted deleted
                        && deleted.applicationId().equals(grant.applicationId()))
                || (any instanceof TokenReuseDetected reuse && reuse.familyId().equals(family.familyId()))
                || (any instanceof TokenRevoked token
                        && token.accessToken() == null
                        && family.familyId().equals(token.familyId()));
    }
}
