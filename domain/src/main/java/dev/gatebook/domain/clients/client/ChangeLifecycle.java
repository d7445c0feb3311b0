package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record ChangeLifecycle(
        @TargetAggregateIdentifier ApplicationId applicationId, ApplicationTransition operation, Authority authority)
        implements Command {}
