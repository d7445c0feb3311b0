package dev.gatebook.domain.shared.ledger;

import java.util.List;

/** The events about a chain itself. */
public final class LedgerModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(LedgerPruned.class, LedgerClosed.class, LedgerRestored.class);
    }
}
