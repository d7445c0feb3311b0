package dev.gatebook.application.authentication.signin;

import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Secret;
import reactor.core.publisher.Mono;

/** The store that a tenant's users are moving from. */
public interface LegacyUserStore {

    /** Makes the account of a user whom that store knows by this name and password. Otherwise it does nothing. */
    Mono<Void> migrate(SignInContext signInContext, Identifier name, Secret password);
}
