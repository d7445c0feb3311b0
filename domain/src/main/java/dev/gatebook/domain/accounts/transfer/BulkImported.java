package dev.gatebook.domain.accounts.transfer;

import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

/** Sums up an import. Each user that it made has an entry of their own. */
@Stored("user.bulk_imported")
public record BulkImported(
        @StoredAs("job_id") JobId jobId,
        @StoredAs("imported") long imported,
        @StoredAs("failed") long failed,
        @StoredAs("complete") boolean complete)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.JOB, jobId);
    }

    @Override
    public Outcome outcome() {
        return complete ? Outcome.SUCCESS : Outcome.FAILURE;
    }

    @Override
    public EntryData data() {
        return EntryData.of("job_id", jobId).and("imported", imported).and("failed", failed);
    }
}
