package dev.gatebook.domain.user;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.UserId;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** An account. Its sign-ins go on the streams of its sessions, which keeps this one short. */
public class User {
    @AggregateIdentifier
    @Nullable
    UserId id;

    private boolean operator;

    User() {}

    @CommandHandler
    User(CreateUser command) {
        Profile profile = command.profile();
        if (command.emailVerified() && profile.email() == null) {
            throw Refusal.invalid("email_verified", "needs an email");
        }
        if (command.phoneVerified() && profile.phone() == null) {
            throw Refusal.invalid("phone_verified", "needs a phone");
        }
        apply(new UserCreated(
                command.userId(),
                new Personal<>(Owner.user(command.userId()), profile),
                UserState.ACTIVE,
                command.emailVerified(),
                command.phoneVerified(),
                command.passwordHash(),
                command.passwordMustBeReset(),
                command.source()));
    }

    @CommandHandler
    void grant(GrantOperator command) {
        if (!operator) {
            apply(new OperatorGranted(command.userId()));
        }
    }

    @EventSourcingHandler
    void on(UserCreated event) {
        id = event.userId();
    }

    @EventSourcingHandler
    void on(OperatorGranted event) {
        operator = true;
    }
}
