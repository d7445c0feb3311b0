package dev.gatebook.application.directory.user;

import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads users. */
public interface Users {

    /** From memory where it can. */
    Mono<Account> account(TenantId tenant, UserId id);

    Mono<Account> accountNamed(TenantId tenant, Identifier identifier);

    Mono<UserView> find(TenantId tenant, UserId id);

    Mono<Page<UserView>> list(TenantId tenant, UserFilter filter, PageRequest page);

    /** Past the cache, for a change that builds on it. */
    default Mono<Account> require(TenantId tenant, UserId id) {
        return account(tenant, id).contextWrite(Freshness.uncached()).switchIfEmpty(Mono.error(User.NOT_FOUND));
    }

    /** What a user has said of each {@code Consent}, and when they last did. */
    record ConsentChoices(
            Map<String, Boolean> given, @Nullable Instant changedAt) {}

    Mono<ConsentChoices> consents(TenantId tenant, UserId id);

    /** The tenants with {@code central_login} that have a user of this name, oldest first. */
    Flux<TenantId> centralTenantsOf(Identifier identifier);

    Mono<Boolean> wasDeleted(TenantId tenant, UserId id);

    /** Those of the names that some user has. */
    Mono<List<Identifier>> taken(TenantId tenant, List<Identifier> names);
}
