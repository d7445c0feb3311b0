package dev.gatebook.domain.shared.ledger;

import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;

/** The chain goes on from a backup. Unless the data only moved, what came after that backup is gone. */
@Stored("audit.ledger_restored")
public record LedgerRestored(
        @StoredAs("backed_up_at") Instant backedUpAt,
        @StoredAs("moved") boolean moved) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.LEDGER;
    }

    @Override
    public EntryData data() {
        return EntryData.of("backed_up_at", backedUpAt).and("moved", moved);
    }
}
