package dev.gatebook.application.clients.client;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.WebOrigin;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads applications. */
public interface Applications {
    /** From memory where it can. */
    Mono<Client> find(TenantId tenant, ApplicationId id);

    /** The enabled application that a request names, with no proof that it is that one. */
    default Mono<Client> named(TenantId tenant, String id) {
        return (Ulid.isId(ApplicationId.PREFIX, id) ? find(tenant, new ApplicationId(id)) : Mono.<Client>empty())
                .switchIfEmpty(Mono.error(Refusal.notFound("client_not_found", "Client not found")))
                .map(Client::requireEnabled);
    }

    Mono<Client> builtIn(TenantId tenant);

    Mono<Page<Client>> list(TenantId tenant, ApplicationFilter filter, PageRequest page);

    Mono<Boolean> anyAllows(TenantId tenant, WebOrigin origin);

    record Due(TenantId tenant, ApplicationId id) {}

    /** Some of those whose rotation of a SAML certificate is past its deadline. */
    Mono<List<Due>> withRotationDue(Instant now);

    /** The longest life of an access token among the tenant's applications. */
    Mono<Duration> longestAccessToken(TenantId tenant);
}
