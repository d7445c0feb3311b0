package dev.gatebook.domain.client;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.ApplicationId;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** An OAuth client. Its id is its {@code client_id}. */
public class Application {
    @AggregateIdentifier
    @Nullable
    ApplicationId id;

    Application() {}

    @CommandHandler
    Application(CreateApplication command) {
        apply(new ApplicationCreated(command.applicationId(), command.config(), command.secret(), command.builtIn()));
    }

    @EventSourcingHandler
    void on(ApplicationCreated event) {
        id = event.applicationId();
    }
}
