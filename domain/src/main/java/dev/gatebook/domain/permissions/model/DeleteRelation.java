package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DeleteRelation(@TargetAggregateIdentifier TupleId tupleId) implements Command {}
