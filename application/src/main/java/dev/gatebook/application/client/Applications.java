package dev.gatebook.application.client;

import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.WebOrigin;
import reactor.core.publisher.Mono;

/** Reads applications. */
public interface Applications {
    /** From memory where it can. */
    Mono<Client> find(TenantId tenant, ApplicationId id);

    Mono<Client> builtIn(TenantId tenant);

    Mono<Page<Client>> list(TenantId tenant, ApplicationFilter filter, PageRequest page);

    Mono<Boolean> anyAllows(TenantId tenant, WebOrigin origin);
}
