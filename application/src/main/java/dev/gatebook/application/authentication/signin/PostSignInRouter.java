package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import reactor.core.publisher.Mono;

/** Decides, once the password is right, where a sign-in goes on. A refusal from here is told only to whoever has the password. */
@FunctionalInterface
public interface PostSignInRouter {
    PostSignInRouter NONE = (signInContext, account) -> Mono.just(signInContext);

    Mono<SignInContext> route(SignInContext signInContext, Account account);
}
