package dev.gatebook.application.session;

import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads sessions. */
public interface Sessions {
    /** From memory where it can. */
    Mono<SessionRecord> find(TenantId tenant, SessionId id);

    /** Signed-out ones too, since offline families may still hang on them. */
    Mono<List<SessionId>> unrevokedOf(TenantId tenant, UserId user);
}
