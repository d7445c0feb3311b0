package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.AggregateScenario;
import org.junit.jupiter.api.Test;

class RelationTupleTest {
    private static final TupleId ID = new TupleId("rel_1");
    private static final Tuple VIEWER =
            new Tuple(new ResourceRef("doc", "1"), "viewer", new SubjectRef("user", "usr_1", null));
    private static final RelationCreated CREATED = new RelationCreated(ID, VIEWER);

    private final AggregateScenario tuple = new AggregateScenario(RelationTuple.class);

    @Test
    void aTupleIsWritten() {
        tuple.given().when(new CreateRelation(ID, VIEWER)).records(CREATED);
    }

    @Test
    void aRemovalNamesTheTuple() {
        tuple.given(CREATED).when(new DeleteRelation(ID)).records(new RelationDeleted(ID, VIEWER));
    }

    @Test
    void aTupleIsRemovedOnce() {
        tuple.given(CREATED, new RelationDeleted(ID, VIEWER))
                .when(new DeleteRelation(ID))
                .refuses("relation_not_found");
    }
}
