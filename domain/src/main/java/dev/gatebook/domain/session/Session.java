package dev.gatebook.domain.session;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.SessionId;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** One sign-in of one user. */
public class Session {
    @AggregateIdentifier
    @Nullable
    SessionId id;

    Session() {}

    @CommandHandler
    Session(StartSession command) {
        apply(new SignedIn(
                command.sessionId(),
                command.userId(),
                command.applicationId(),
                command.surface(),
                command.authentication(),
                command.secret()));
    }

    @EventSourcingHandler
    void on(SignedIn event) {
        id = event.sessionId();
    }
}
