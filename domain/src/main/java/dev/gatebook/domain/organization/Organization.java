package dev.gatebook.domain.organization;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.OrganizationId;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** An owner of tenants. Its chain records their life cycles. */
public class Organization {
    @AggregateIdentifier
    @Nullable
    OrganizationId id;

    Organization() {}

    @CommandHandler
    Organization(CreateOrganization command) {
        apply(new OrganizationCreated(command.organizationId(), command.name(), command.ownerId()));
    }

    @EventSourcingHandler
    void on(OrganizationCreated event) {
        id = event.organizationId();
    }
}
