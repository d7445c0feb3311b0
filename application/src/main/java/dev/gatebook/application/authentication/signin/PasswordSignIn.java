package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Secret;
import reactor.core.publisher.Mono;

/**
 * A password sign-in: throttle, find the account, hash the password, then decide in one write that also moves the
 * lockout counter. Parallel guesses therefore settle one after another, and once the limit is reached even the right one is
 * refused. An identifier that names no user takes the same steps.
 */
@ApplicationService
public final class PasswordSignIn {

    private final PasswordThrottle throttle;
    private final AccountLookup accounts;
    private final PasswordCheck passwords;
    private final PasswordDecision decision;
    private final Ledger ledger;

    PasswordSignIn(
            PasswordThrottle throttle,
            AccountLookup accounts,
            PasswordCheck passwords,
            PasswordDecision decision,
            Ledger ledger) {
        this.throttle = throttle;
        this.accounts = accounts;
        this.passwords = passwords;
        this.decision = decision;
        this.ledger = ledger;
    }

    public Mono<SignInOutcome> attempt(SignInContext signInContext, SignInAttempt attempt) {
        return attempt(signInContext, attempt, PostSignInRouter.NONE);
    }

    public Mono<SignInOutcome> attempt(SignInContext signInContext, SignInAttempt attempt, PostSignInRouter router) {
        return check(signInContext, attempt, true).flatMap(checked -> settle(checked, router));
    }

    Mono<CheckedPassword> check(SignInContext signInContext, SignInAttempt attempt, boolean mayMigrate) {
        Identifier name = accounts.normal(signInContext, attempt.identifier());
        Secret password = attempt.password();
        return throttle.admit(signInContext.context(), name)
                .then(accounts.find(signInContext, name, mayMigrate ? password : null)
                        .singleOptional())
                .flatMap(found -> {
                    Account account = found.orElse(null);
                    ClaimedIdentity claimed =
                            new ClaimedIdentity(signInContext, name, account == null ? null : account.id());
                    return passwords
                            .of(signInContext.tenant().id(), account, password)
                            .map(result -> new CheckedPassword(claimed, account, password, result));
                });
    }

    Mono<SignInOutcome> settle(CheckedPassword checked, PostSignInRouter router) {
        return ledger.write(checked.origin(), transaction -> decision.decide(transaction, checked, router))
                .delayUntil(outcome -> throttle.count(checked.claimed(), outcome));
    }
}
