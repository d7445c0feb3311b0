package dev.gatebook.application.authentication.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.authentication.signin.BruteForceDetected;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.authentication.signin.SignInFailure;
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
    public static SignInOutcome.@Nullable Failed bar(LedgerTransaction write, ClaimedIdentity claim, Instant now) {
        SignInOutcome.Failed first = FIRST_STEP.refuse(write, claim, now);
        return first != null ? first : SECOND_STEP.refuse(write, claim, now);
    }

    /** Answers whether there were failures to forget. */
    public boolean lift(LedgerTransaction write, UserId user) {
        TransientRecord<FailedAttempts> counter = counter(Owner.user(user));
        if (write.read(counter) == null) {
            return false;
        }
        write.remove(counter);
        return true;
    }

    /** The refusal, with its entry recorded, if this count has locked the account. */
    public SignInOutcome.@Nullable Failed refuse(LedgerTransaction write, ClaimedIdentity claim, Instant now) {
        FailedAttempts attempts = attempts(write, claim);
        return attempts.isLocked(now)
                ? new SignInOutcome.Failed(
                        claim.fail(write, SignInFailure.ACCOUNT_LOCKED).refusal(), attempts)
                : null;
    }

    public boolean holds(LedgerTransaction write, ClaimedIdentity claim, Instant now) {
        return attempts(write, claim).isLocked(now);
    }

    public FailedAttempts count(LedgerTransaction write, ClaimedIdentity claim, Instant now) {
        FailedAttempts more =
                attempts(write, claim).afterFailure(claim.door().tenant().settings(), now);
        write.put(counter(claim.owner()), more, more.windowEnd());
        if (more.locked()) {
            write.record(new BruteForceDetected(
                    claim.userId(),
                    claim.personal(),
                    more.failures(),
                    more.windowEnd(),
                    BruteForceDetected.Kind.ACCOUNT));
        }
        return more;
    }

    /** The refusal that the count or a wrong password calls for, with its entries recorded. */
    static SignInOutcome.@Nullable Failed settlePassword(
            LedgerTransaction write, ClaimedIdentity claim, boolean proven, RefusalSampling floods, Instant now) {
        TransientRecord<FailedAttempts> counter = FIRST_STEP.counter(claim.owner());
        FailedAttempts attempts = write.read(counter);
        if (attempts != null && attempts.isLocked(now)) {
            return floods.admits(claim.door().call().origin(), SignInFailure.ACCOUNT_LOCKED.value())
                    ? FIRST_STEP.refuse(write, claim, now)
                    : new SignInOutcome.Failed(SignInFailure.ACCOUNT_LOCKED.refusal(), attempts);
        }
        if (!proven) {
            SignInOutcome.Failed failed = claim.fail(write, SignInFailure.INVALID_CREDENTIALS);
            return new SignInOutcome.Failed(failed.refusal(), FIRST_STEP.count(write, claim, now));
        }
        if (attempts != null) {
            write.remove(counter);
        }
        return null;
    }

    private FailedAttempts attempts(LedgerTransaction write, ClaimedIdentity claim) {
        return requireNonNullElse(write.read(counter(claim.owner())), FailedAttempts.NONE);
    }

    private TransientRecord<FailedAttempts> counter(Owner owner) {
        return new TransientRecord<>(kind, owner.name(), FailedAttempts.class);
    }
}
