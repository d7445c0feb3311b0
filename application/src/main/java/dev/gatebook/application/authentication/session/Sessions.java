package dev.gatebook.application.authentication.session;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import java.time.Instant;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads sessions. */
public interface Sessions {
    /** A user's sessions that are not revoked, signed-out ones too, and how many they have had in all. */
    record SessionCount(List<SessionId> unrevoked, long total) {}

    /** A session that is not revoked, with its last use, and whether an offline family of it lives. */
    record Use(SessionRecord session, SessionOrigin from, Instant lastSignOn, Instant lastActiveAt, boolean carriesOn) {
        boolean isLive(TenantContext tenant, Instant now) {
            return carriesOn || session.isAlive(tenant, lastSignOn, now);
        }
    }

    /** From memory where it can. */
    Mono<SessionRecord> find(TenantId tenant, SessionId id);

    Mono<SessionCount> census(TenantId tenant, UserId user);

    /** The whole tenant's, by id. */
    Mono<Page<SessionRecord>> unrevoked(TenantId tenant, PageRequest page);

    /** All of those, as many at a time as one write may end. */
    default Flux<List<SessionRecord>> unrevokedInBatches(TenantId tenant) {
        return PageRequest.all(
                        page -> unrevoked(tenant, page), session -> session.id().value())
                .buffer(200);
    }

    /** In the order of their ids. */
    Mono<List<Use>> uses(TenantId tenant, UserId user);
}
