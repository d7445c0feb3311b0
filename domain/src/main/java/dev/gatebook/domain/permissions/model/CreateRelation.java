package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Command;

public record CreateRelation(TupleId tupleId, Tuple tuple) implements Command {}
