package dev.gatebook.domain.accounts.transfer;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.bulk_exported")
public record BulkExported(@StoredAs("format") FileFormat format) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(null);
    }

    @Override
    public EntryData data() {
        return EntryData.of("format", format);
    }
}
