package dev.gatebook.application.signin;

import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.application.token.Tokens;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.signin.SignInFailure;
import org.jspecify.annotations.Nullable;

/** A failure is an outcome, not an exception, because its entry must be committed. */
public sealed interface SignInOutcome {
    default Started orRefuse() {
        if (this instanceof Failed failed) {
            throw failed.refusal();
        }
        return (Started) this;
    }

    /** A browser gets the ticket. A sign-in on a JSON surface gets tokens. */
    record Started(
            Secret ticket, SessionRecord session, @Nullable Tokens tokens) implements SignInOutcome {}

    /** The token lets the user choose the new password that is demanded of them. */
    record Failed(SignInFailure reason, @Nullable Secret resetToken) implements SignInOutcome {
        public Refusal refusal() {
            return resetToken == null ? reason.refusal() : reason.refusal().carrying("reset_token", resetToken.value());
        }
    }
}
