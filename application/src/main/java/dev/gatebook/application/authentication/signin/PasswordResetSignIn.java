package dev.gatebook.application.authentication.signin;

import dev.gatebook.domain.shared.value.Secret;
import reactor.core.publisher.Mono;

/** The step of a sign-in that demands a new password. */
public interface PasswordResetSignIn {
    /** Sets the password that the reset token allows, and goes on with the sign-in in the same write. */
    Mono<SignInOutcome> resetAndSignIn(SignInContext signInContext, Secret token, Secret password);
}
