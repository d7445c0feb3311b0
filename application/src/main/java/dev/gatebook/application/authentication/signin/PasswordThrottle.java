package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.protection.screening.FailuresByAddress;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.identity.Identifier;
import reactor.core.publisher.Mono;

/** What limits guessing before any password is hashed. */
@ApplicationService
final class PasswordThrottle {

    private final PasswordCheck passwords;
    private final RateLimits limits;
    private final Captchas captchas;
    private final FailuresByAddress failuresByAddress;

    PasswordThrottle(
            PasswordCheck passwords, RateLimits limits, Captchas captchas, FailuresByAddress failuresByAddress) {
        this.passwords = passwords;
        this.limits = limits;
        this.captchas = captchas;
        this.failuresByAddress = failuresByAddress;
    }

    /** Refuses, or makes an address wait that has often been wrong. */
    Mono<Void> admit(RequestContext context, Identifier name) {
        return passwords
                .requireRoom()
                .then(limits.byAddress(context, name))
                .then(captchas.demand(context, name))
                .then(failuresByAddress.pace(context))
                .then();
    }

    /** For a name that belongs to no tenant, and so must not be kept. */
    Mono<Void> admitUnnamed(RequestContext context) {
        return passwords.requireRoom().then(limits.byAddress(context, null)).then();
    }

    Mono<Void> count(ClaimedIdentity claimed, SignInOutcome outcome) {
        return outcome instanceof SignInOutcome.Failed failed && failed.attempts() != null
                ? failuresByAddress
                        .missed(claimed.signInContext().context(), claimed.identifier())
                        .then()
                : Mono.empty();
    }
}
