package dev.gatebook.application.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.ledger.Slot;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.signin.Attempts;
import dev.gatebook.domain.signin.BruteForceDetected;
import dev.gatebook.domain.signin.SignInFailure;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Counts wrong passwords against an account, or against an identifier that names none. */
public final class Lockout {
    private Lockout() {}

    /** Answers whether there were failures to forget. */
    public static boolean lift(Write write, UserId user) {
        Slot<Attempts> counter = counter(Owner.user(user));
        if (write.read(counter) == null) {
            return false;
        }
        write.remove(counter);
        return true;
    }

    /** The refusal that the counter or a wrong password calls for, with its entries recorded. */
    static SignInOutcome.@Nullable Failed settle(Write write, Claim claim, boolean proven, Instant now) {
        Slot<Attempts> counter = counter(claim.owner());
        Attempts attempts = requireNonNullElse(write.read(counter), Attempts.NONE);
        if (attempts.isLocked(now)) {
            return claim.fail(write, SignInFailure.ACCOUNT_LOCKED);
        }
        if (proven) {
            if (attempts.failures() > 0) {
                write.remove(counter);
            }
            return null;
        }
        Attempts more = attempts.afterFailure(claim.door().tenant().settings(), now);
        write.put(counter, more, more.windowEnd());
        SignInOutcome.Failed failed = claim.fail(write, SignInFailure.INVALID_CREDENTIALS);
        if (more.locked()) {
            write.record(new BruteForceDetected(claim.userId(), claim.personal(), more.failures(), more.windowEnd()));
        }
        return failed;
    }

    private static Slot<Attempts> counter(Owner owner) {
        return new Slot<>("sign_in_attempts", owner.name(), Attempts.class);
    }
}
