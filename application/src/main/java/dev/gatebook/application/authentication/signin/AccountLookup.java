package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Finds the account that a typed name stands for. */
@ApplicationService
final class AccountLookup {

    private final Users users;
    private final PhoneNumbers phones;
    private final LegacyUserStore legacyStore;

    AccountLookup(Users users, PhoneNumbers phones, LegacyUserStore legacyStore) {
        this.users = users;
        this.phones = phones;
        this.legacyStore = legacyStore;
    }

    Identifier normal(SignInContext signInContext, Identifier typed) {
        return phones.normal(signInContext.tenant(), typed);
    }

    /** With the password, an older store is asked about a name that no user has. */
    Mono<Account> find(SignInContext signInContext, Identifier name, @Nullable Secret password) {
        TenantContext tenant = signInContext.tenant();
        if (name.kind() == Identifier.Kind.USERNAME && !tenant.settings().flag(Setting.USERNAMES)) {
            return Mono.empty();
        }
        Mono<Account> known = Mono.defer(() -> users.accountNamed(tenant.id(), name));
        return password == null || !PublishedFlows.runs(tenant, FlowSlot.USER_LOOKUP)
                ? known
                : known.switchIfEmpty(Mono.defer(() -> legacyStore.migrate(signInContext, name, password))
                        .then(known));
    }
}
