package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads refresh families. */
public interface Families {
    /** From memory where it can. */
    Mono<FamilyRecord> find(TenantId tenant, FamilyId id);

    /** When the family expires. Empty if the refresh token is given and has been used. */
    Mono<Instant> expiryOf(TenantId tenant, FamilyId id, @Nullable Fingerprint refreshToken);

    /** The applications that got tokens in a session. */
    Mono<List<ApplicationId>> applicationsOf(TenantId tenant, SessionId session);

    Mono<Boolean> anyLiveIn(TenantId tenant, SessionId session);

    /** A user's families in one application that have not ended. */
    Mono<List<FamilyRecord>> liveOf(TenantId tenant, UserId user, ApplicationId application);

    record Ended(FamilyId id, Instant at) {}

    /** The earliest first. Past the limit, only those of the same second as the last. */
    Mono<List<Ended>> endedSince(TenantId tenant, Instant from, int limit);
}
