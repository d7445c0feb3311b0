package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import java.util.List;

/** Sums up a bulk request. Each application that it changed has an entry of its own. */
@Stored("application.bulk_operation")
public record BulkOperation(Lifecycle operation, List<ApplicationId> succeeded, int failed) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.application(null);
    }

    @Override
    public EntryData data() {
        return EntryData.of("operation", operation).and("succeeded", succeeded).and("failed", failed);
    }
}
