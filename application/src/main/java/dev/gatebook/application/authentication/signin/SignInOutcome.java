package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;

/** A failure is an outcome, not an exception, because its entry must be committed. */
public sealed interface SignInOutcome {
    default Started orRefuse() {
        if (this instanceof Failed failed) {
            throw failed.refusal();
        }
        return (Started) this;
    }

    /** A browser keeps the ticket, and a JSON surface gets tokens or a code. A step-up gives no new ticket. */
    record Started(
            SignInContext signInContext,
            @Nullable Secret ticket,
            SessionRecord session,
            @Nullable Tokens tokens,
            @Nullable Secret code)
            implements SignInOutcome {}

    /** Where one more step is needed, the refusal carries what it takes. A wrong password and a lockout come with their count. */
    record Failed(Refusal refusal, @Nullable FailedAttempts attempts) implements SignInOutcome {
        public boolean is(SignInFailure reason) {
            return refusal.code().equals(reason.value());
        }

        Failed carrying(String name, Object value) {
            return new Failed(refusal.carrying(name, value), attempts);
        }
    }
}
