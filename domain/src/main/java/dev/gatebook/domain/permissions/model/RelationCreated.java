package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

/** Also registers the resources that the tuple names. */
@Stored("relation.created")
public record RelationCreated(
        @StoredAs("tuple_id") TupleId tupleId,
        @StoredAs("tuple") Tuple tuple) implements RelationEvent {}
