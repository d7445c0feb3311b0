package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.permissions.model.StoredRelations;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Database;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;

/** Gives writes their view of the stored graph. */
@Component
public class RelationStore {
    private final Database database;
    private final Models models;

    RelationStore(Database database, Models models) {
        this.database = database;
        this.models = models;
    }

    public StoredRelations of(ChainId tenant, Consumer<RelationPrecondition> premises) {
        return new CheckedRelations(database, models, tenant, premises);
    }
}
