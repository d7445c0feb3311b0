package dev.gatebook.application.client;

import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.TenantId;
import reactor.core.publisher.Mono;

/** Reads applications. */
public interface Applications {
    Refusal NOT_FOUND = Refusal.notFound("app_not_found", "There is no such application.");

    /** From memory where it can. */
    Mono<Client> find(TenantId tenant, ApplicationId id);

    Mono<Page<Client>> list(TenantId tenant, ApplicationFilter filter, PageRequest page);
}
