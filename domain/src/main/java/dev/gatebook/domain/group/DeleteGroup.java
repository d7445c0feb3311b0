package dev.gatebook.domain.group;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.GroupId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DeleteGroup(@TargetAggregateIdentifier GroupId groupId) implements Command {}
