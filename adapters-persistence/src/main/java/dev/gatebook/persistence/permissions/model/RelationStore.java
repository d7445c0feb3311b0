package dev.gatebook.persistence.permissions.model;

import dev.gatebook.application.permissions.model.RelationReader;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.permissions.model.StoredRelations;
import dev.gatebook.persistence.shared.database.Database;
import org.springframework.stereotype.Component;

/** Gives writes their view of the stored graph. */
@Component
class RelationStore implements RelationReader {
    private final Database database;
    private final Models models;

    RelationStore(Database database, Models models) {
        this.database = database;
        this.models = models;
    }

    @Override
    public StoredRelations within(LedgerTransaction transaction) {
        return new CheckedRelations(database, models, transaction.origin().chain(), transaction::dependOn);
    }
}
