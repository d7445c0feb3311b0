package dev.gatebook.application.session;

import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TenantId;
import reactor.core.publisher.Mono;

/** Reads sessions, from memory where it can. */
public interface Sessions {
    Mono<SessionRecord> find(TenantId tenant, SessionId id);
}
