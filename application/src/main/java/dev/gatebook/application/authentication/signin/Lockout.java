package dev.gatebook.application.authentication.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.protection.screening.BruteForceDetected;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Counts failures against an account, or against an identifier that names none. Each step has a count of its own, so
 * that whoever has the password, or can reset it, buys no more guesses at the second factor.
 */
public enum Lockout {
    FIRST_STEP("sign_in_attempts"),
    SECOND_STEP("mfa_attempts"),
    /** Codes that verify a contact or reset a password. They stop only further such codes. */
    CONTACT_CODE("contact_code_attempts");

    private final String kind;

    Lockout(String kind) {
        this.kind = kind;
    }

    /** The refusal, with its entry recorded, if either count stops this sign-in. */
    public static SignInOutcome.@Nullable Failed bar(
            LedgerTransaction transaction, ClaimedIdentity claimed, Instant now) {
        SignInOutcome.Failed first = FIRST_STEP.refuse(transaction, claimed, now);
        return first != null ? first : SECOND_STEP.refuse(transaction, claimed, now);
    }

    /** Answers whether there were failures to forget. */
    public boolean lift(LedgerTransaction transaction, UserId user) {
        TransientRecord<FailedAttempts> counter = counter(Owner.user(user));
        if (transaction.transients().read(counter) == null) {
            return false;
        }
        transaction.transients().remove(counter);
        return true;
    }

    /** The refusal, with its entry recorded, if this count has locked the account. */
    public SignInOutcome.@Nullable Failed refuse(LedgerTransaction transaction, ClaimedIdentity claimed, Instant now) {
        FailedAttempts attempts = attempts(transaction, claimed);
        return attempts.isLocked(now)
                ? new SignInOutcome.Failed(
                        claimed.fail(transaction, SignInFailure.ACCOUNT_LOCKED).refusal(), attempts)
                : null;
    }

    public boolean holds(LedgerTransaction transaction, ClaimedIdentity claimed, Instant now) {
        return attempts(transaction, claimed).isLocked(now);
    }

    public FailedAttempts count(LedgerTransaction transaction, ClaimedIdentity claimed, Instant now) {
        FailedAttempts more = attempts(transaction, claimed)
                .afterFailure(claimed.signInContext().tenant().settings(), now);
        transaction.transients().put(counter(claimed.owner()), more, more.windowEnd());
        if (more.locked()) {
            transaction.record(new BruteForceDetected(
                    claimed.userId(),
                    claimed.personal(),
                    more.failures(),
                    more.windowEnd(),
                    BruteForceDetected.Kind.ACCOUNT));
        }
        return more;
    }

    /** The refusal that the count or a wrong password calls for, with its entries recorded. */
    static SignInOutcome.@Nullable Failed settlePassword(
            LedgerTransaction transaction,
            ClaimedIdentity claimed,
            boolean proven,
            RefusalSampling sampling,
            Instant now) {
        TransientRecord<FailedAttempts> counter = FIRST_STEP.counter(claimed.owner());
        FailedAttempts attempts = transaction.transients().read(counter);
        if (attempts != null && attempts.isLocked(now)) {
            return sampling.admits(claimed.signInContext().context().origin(), SignInFailure.ACCOUNT_LOCKED.value())
                    ? FIRST_STEP.refuse(transaction, claimed, now)
                    : new SignInOutcome.Failed(SignInFailure.ACCOUNT_LOCKED.refusal(), attempts);
        }
        if (!proven) {
            SignInOutcome.Failed failed = claimed.fail(transaction, SignInFailure.INVALID_CREDENTIALS);
            return new SignInOutcome.Failed(failed.refusal(), FIRST_STEP.count(transaction, claimed, now));
        }
        if (attempts != null) {
            transaction.transients().remove(counter);
        }
        return null;
    }

    private FailedAttempts attempts(LedgerTransaction transaction, ClaimedIdentity claimed) {
        return requireNonNullElse(transaction.transients().read(counter(claimed.owner())), FailedAttempts.NONE);
    }

    private TransientRecord<FailedAttempts> counter(Owner owner) {
        return new TransientRecord<>(kind, owner.name(), FailedAttempts.class);
    }
}
