package dev.gatebook.application.oauth.authorization;

import dev.gatebook.domain.oauth.authorization.Consent;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import java.util.Map;
import reactor.core.publisher.Mono;

/** Reads what users have consented to. */
public interface GrantedConsents {
    /** It has no scopes if the user has allowed none. */
    Mono<Consent> find(TenantId tenant, UserId user, ApplicationId application);

    /** By the id of each application. */
    Mono<Map<String, List<Scope>>> of(TenantId tenant, UserId user);
}
