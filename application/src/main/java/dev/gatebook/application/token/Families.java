package dev.gatebook.application.token;

import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TenantId;
import java.time.Instant;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads refresh families. */
public interface Families {
    /** From memory where it can. */
    Mono<FamilyRecord> find(TenantId tenant, FamilyId id);

    /** When the refresh token expires. Empty once it has been used. */
    Mono<Instant> expiryOf(TenantId tenant, FamilyId id, Fingerprint refreshToken);

    /** The applications that got tokens in a session. */
    Mono<List<ApplicationId>> applicationsOf(TenantId tenant, SessionId session);
}
