package dev.gatebook.domain.authentication.session;

import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.jspecify.annotations.Nullable;

/** One user signed in on one browser or device. */
public class Session {
    public static final Refusal ENDED = Refusal.unauthenticated("invalid_token", "The session has ended.");

    @AggregateIdentifier
    @Nullable
    SessionId id;

    private @Nullable UserId user;
    private SessionState state = SessionState.ACTIVE;

    Session() {}

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    boolean start(StartSession command) {
        if (state != SessionState.ACTIVE || (user != null && !user.equals(command.userId()))) {
            return false;
        }
        apply(new SignedIn(
                command.sessionId(),
                command.userId(),
                command.applicationId(),
                command.surface(),
                command.authentication(),
                command.secret(),
                command.limits(),
                new Personal<>(Owner.user(command.userId()), command.from())));
        return true;
    }

    @CommandHandler
    boolean end(EndSession command) {
        boolean wasActive = state == SessionState.ACTIVE;
        if (command.state() == SessionState.REVOKED && state != SessionState.REVOKED) {
            apply(new SessionRevoked(command.sessionId(), requireNonNull(user)));
        } else if (wasActive) {
            apply(new SignedOut(command.sessionId(), requireNonNull(user)));
        }
        return wasActive;
    }

    @CommandHandler
    void raise(RaiseSession command) {
        if (state == SessionState.REVOKED) {
            throw ENDED;
        }
        apply(new SessionRaised(
                command.sessionId(), requireNonNull(user), command.authentication(), command.sessionEnd()));
    }

    @EventSourcingHandler
    void on(SignedIn event) {
        id = event.sessionId();
        user = event.userId();
    }

    @EventSourcingHandler
    void on(SignedOut event) {
        state = SessionState.SIGNED_OUT;
    }

    @EventSourcingHandler
    void on(SessionRevoked event) {
        state = SessionState.REVOKED;
    }
}
