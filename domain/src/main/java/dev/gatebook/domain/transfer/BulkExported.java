package dev.gatebook.domain.transfer;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;

@Stored("user.bulk_exported")
public record BulkExported(FileFormat format) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(null);
    }

    @Override
    public EntryData data() {
        return EntryData.of("format", format);
    }
}
