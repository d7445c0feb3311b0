package dev.gatebook.application.user;

import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.user.Identifier;
import reactor.core.publisher.Mono;

/** Reads users. */
public interface Users {
    Refusal NOT_FOUND = Refusal.notFound("user_not_found", "There is no such user.");

    /** From memory where it can. */
    Mono<Account> account(TenantId tenant, UserId id);

    Mono<Account> accountNamed(TenantId tenant, Identifier identifier);

    Mono<UserView> find(TenantId tenant, UserId id);

    Mono<Page<UserView>> list(TenantId tenant, UserFilter filter, PageRequest page);
}
