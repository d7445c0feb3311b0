package dev.gatebook.application.permissions.model;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.permissions.model.StoredRelations;

/** Lets a write read the permission graph as it is stored. */
public interface RelationReader {
    /** The write runs again if what it read there changes before the commit. */
    StoredRelations within(LedgerTransaction transaction);
}
