package dev.gatebook.application.directory.user;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import reactor.core.publisher.Mono;

/** Asks the operator's range service. One that gives no answer finds nothing, so that it stops no sign-in. */
@FunctionalInterface
public interface BreachedPasswords {

    BreachedPasswords NONE = password -> Mono.just(false);

    Mono<Boolean> contain(Secret password);

    default boolean serve(TenantContext tenant) {
        return !equals(NONE) && tenant.settings().flag(Setting.PASSWORD_CHECK_BREACHES);
    }
}
