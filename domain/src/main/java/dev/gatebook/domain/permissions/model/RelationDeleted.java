package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Stored;

@Stored("relation.deleted")
public record RelationDeleted(TupleId tupleId, Tuple tuple) implements RelationEvent {}
