package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record RequestEmailChange(@TargetAggregateIdentifier UserId userId, String changeId, Email email)
        implements Command {}
