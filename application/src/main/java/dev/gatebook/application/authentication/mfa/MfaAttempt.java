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

/** An open challenge, with the door that it came through and its user as they are now. */
public record MfaAttempt(Secret id, Challenge challenge, SignInContext door, ResourceOwner who) {
    public Account account() {
        return who.account();
    }

    public List<Factor> factors() {
        return challenge.usable(account());
    }

    /** The challenge as it is stored now. The write runs again if another one changes it first. */
    Challenge reread(LedgerTransaction write) {
        Challenge stored = Optional.ofNullable(write.read(slot())).orElseThrow(() -> Challenges.INVALID);
        if (stored.triesLeft(door.tenant().settings()) <= 0) {
            throw new Refusal(Refusal.Kind.TOO_MANY, "too_many_attempts", "Too many wrong codes. Begin again.");
        }
        return stored;
    }

    void keep(LedgerTransaction write, Challenge changed) {
        write.put(slot(), changed, changed.expiresAt());
    }

    void end(LedgerTransaction write) {
        write.remove(slot());
    }

    private TransientRecord<Challenge> slot() {
        return Challenges.slot(door.tenant(), id);
    }
}
