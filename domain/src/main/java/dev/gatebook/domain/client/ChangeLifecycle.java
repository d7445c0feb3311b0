package dev.gatebook.domain.client;

import dev.gatebook.domain.access.Authority;
import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.ApplicationId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record ChangeLifecycle(
        @TargetAggregateIdentifier ApplicationId applicationId, Lifecycle operation, Authority authority)
        implements Command {}
