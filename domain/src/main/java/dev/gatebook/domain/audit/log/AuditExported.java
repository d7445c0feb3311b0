package dev.gatebook.domain.audit.log;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored(value = "audit.exported", pruned = PruningStage.SINGLE)
public record AuditExported(
        @StoredAs("format") FileFormat format,
        @StoredAs("up_to_position") long upToPosition) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.LEDGER;
    }

    @Override
    public EntryData data() {
        return EntryData.of("format", format).and("up_to_position", upToPosition);
    }
}
