package dev.gatebook.application.authorization;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads what users have consented to. */
public interface Consents {
    Mono<List<Scope>> scopes(TenantId tenant, UserId user, ApplicationId application);
}
