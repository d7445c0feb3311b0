package dev.gatebook.domain.permissions.model;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.value.Refusal;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * One tuple, from its writing to its removal. Written again, it is another. A cascade ends a tuple without a word on
 * its stream, so only {@link StoredRelations} can say which tuples exist.
 */
public class RelationTuple {
    public static final Refusal NOT_FOUND = Refusal.notFound("relation_not_found", "There is no such relation.");

    @AggregateIdentifier
    @Nullable
    TupleId id;

    private @Nullable Tuple tuple;

    RelationTuple() {}

    @CommandHandler
    RelationTuple(CreateRelation command) {
        apply(new RelationCreated(command.tupleId(), command.tuple()));
    }

    @CommandHandler
    void delete(DeleteRelation command) {
        if (tuple == null) {
            throw NOT_FOUND;
        }
        apply(new RelationDeleted(command.tupleId(), tuple));
    }

    @EventSourcingHandler
    void on(RelationCreated event) {
        id = event.tupleId();
        tuple = event.tuple();
    }

    @EventSourcingHandler
    void on(RelationDeleted event) {
        tuple = null;
    }
}
