package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("relation.deleted")
public record RelationDeleted(
        @StoredAs("tuple_id") TupleId tupleId,
        @StoredAs("tuple") Tuple tuple) implements RelationEvent {}
