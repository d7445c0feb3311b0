package dev.gatebook.application.authentication.mfa;

import dev.gatebook.application.authentication.signin.Challenge;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import java.util.Optional;

/** An open challenge, with the sign-in that it belongs to and its user as they are now. */
public record MfaAttempt(Secret id, Challenge challenge, SignInContext signInContext, ResourceOwner owner) {
    public Account account() {
        return owner.account();
    }

    public List<Factor> factors() {
        return challenge.usable(account());
    }

    /** The challenge as it is stored now. The write runs again if another one changes it first. */
    Challenge reread(LedgerTransaction transaction) {
        Challenge stored =
                Optional.ofNullable(transaction.transients().read(entry())).orElseThrow(() -> Challenges.INVALID);
        if (stored.triesLeft(signInContext) <= 0) {
            throw new Refusal(Refusal.Kind.TOO_MANY, "too_many_attempts", "Too many wrong codes. Begin again.");
        }
        return stored;
    }

    void keep(LedgerTransaction transaction, Challenge changed) {
        transaction.transients().put(entry(), changed, changed.expiresAt());
    }

    void end(LedgerTransaction transaction) {
        transaction.transients().remove(entry());
    }

    private TransientRecord<Challenge> entry() {
        return Challenges.recordOf(signInContext.tenant(), id);
    }
}
