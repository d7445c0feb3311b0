package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/** Sums up a bulk request. Each application that it changed has an entry of its own. */
@Stored("application.bulk_operation")
public record BulkOperation(
        @StoredAs("operation") ApplicationTransition operation,
        @StoredAs("succeeded") List<ApplicationId> succeeded,
        @StoredAs("failed") int failed)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.application(null);
    }

    @Override
    public EntryData data() {
        return EntryData.of("operation", operation).and("succeeded", succeeded).and("failed", failed);
    }
}
