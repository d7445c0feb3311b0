package dev.gatebook.application.authentication.session;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;

/** What a write may need to be true of sessions. */
public sealed interface SessionPrecondition extends Precondition {
    record Active(SessionId session) implements SessionPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(session.value());
        }
    }

    /** It is active, or its user has signed out of it. */
    record NotRevoked(SessionId session) implements SessionPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(session.value());
        }
    }

    /** No session of the user has started since they were counted. */
    record CountIs(UserId user, long count) implements SessionPrecondition {
        @Override
        public List<String> subjects() {
            return List.of(user.value());
        }
    }
}
