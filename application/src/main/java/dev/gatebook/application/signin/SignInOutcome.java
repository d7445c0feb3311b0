package dev.gatebook.application.signin;

import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.signin.SignInFailure;

/** A failure is an outcome, not an exception, because its entry must be committed. */
public sealed interface SignInOutcome {
    default Started orRefuse() {
        if (this instanceof Failed failed) {
            throw failed.reason().refusal();
        }
        return (Started) this;
    }

    record Started(Secret ticket, SessionRecord session) implements SignInOutcome {}

    record Failed(SignInFailure reason) implements SignInOutcome {}
}
