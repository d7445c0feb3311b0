package dev.gatebook.domain.access;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.ApiKeyId;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A long-lived bearer credential of a back end, a front end or the operator. */
public class ApiKey {
    @AggregateIdentifier
    @Nullable
    ApiKeyId id;

    ApiKey() {}

    @CommandHandler
    ApiKey(CreateApiKey command) {
        apply(new ApiKeyCreated(
                command.keyId(),
                command.name(),
                command.type(),
                command.fingerprint(),
                command.prefix(),
                command.lastFour(),
                command.scopes(),
                command.expiresAt()));
    }

    @EventSourcingHandler
    void on(ApiKeyCreated event) {
        id = event.keyId();
    }
}
