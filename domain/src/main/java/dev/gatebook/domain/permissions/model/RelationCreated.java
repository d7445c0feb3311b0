package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Stored;

/** Also registers the resources that the tuple names. */
@Stored("relation.created")
public record RelationCreated(TupleId tupleId, Tuple tuple) implements RelationEvent {}
