package dev.gatebook.domain.shared.ledger;

import dev.gatebook.domain.shared.value.StoredAs;

/** A chain's last entry. */
@Stored("audit.ledger_closed")
public record LedgerClosed(@StoredAs("workflow_id") String workflowId) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.LEDGER;
    }

    @Override
    public EntryData data() {
        return EntryData.of("workflow_id", workflowId);
    }
}
