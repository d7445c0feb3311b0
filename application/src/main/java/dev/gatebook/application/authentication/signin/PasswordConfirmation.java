package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import java.time.Clock;
import java.util.Optional;
import reactor.core.publisher.Mono;

/** Has a signed-in user show their password again. */
@ApplicationService
public final class PasswordConfirmation {
    private static final Refusal WRONG_CURRENT = new Refusal(
                    Refusal.Kind.FORBIDDEN, "invalid_credentials", "The current password is not right.", "current")
            .shownAs(Text.of("refusal.wrong_current_password"));

    private final Ledger ledger;
    private final PasswordCheck passwords;
    private final RefusalSampling sampling;
    private final Clock clock;

    public PasswordConfirmation(Ledger ledger, PasswordCheck passwords, RefusalSampling sampling, Clock clock) {
        this.ledger = ledger;
        this.passwords = passwords;
        this.sampling = sampling;
        this.clock = clock;
    }

    /** A wrong one counts as it does at a sign-in. */
    public Mono<Void> confirm(SignInContext signInContext, Account account, Secret password) {
        PasswordPolicy.requireHashable(password);
        ClaimedIdentity claimed = ClaimedIdentity.of(signInContext, account);
        return passwords
                .requireRoom()
                .then(passwords.of(signInContext.tenant().id(), account, password))
                .flatMap(check -> ledger.write(
                        signInContext.context().origin(),
                        transaction -> Optional.ofNullable(Lockout.settlePassword(
                                transaction, claimed, check.proven(), sampling, clock.instant()))))
                .flatMap(Mono::justOrEmpty)
                .flatMap(failed ->
                        Mono.error(failed.is(SignInFailure.INVALID_CREDENTIALS) ? WRONG_CURRENT : failed.refusal()));
    }
}
