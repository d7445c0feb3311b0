package dev.gatebook.application.accounts.transfer;

import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Duration;
import java.util.List;

/** An import's stored state. It moves in the same write as the users of each part, so a crash doubles nobody. */
record ImportProgress(
        @StoredAs("status") ImportStatus status,
        @StoredAs("next_part") int nextPart,
        @StoredAs("actor") Actor actor,
        @StoredAs("request_id") String requestId) {
    static final Duration KEPT = Duration.ofDays(7);

    /** Some rows of the file, encrypted until they are imported. */
    public record Part(@StoredAs("rows") Personal<List<ImportRow>> rows) {}

    static TransientRecord<ImportProgress> recordOf(JobId id) {
        return new TransientRecord<>("import", id.value(), ImportProgress.class);
    }

    static TransientRecord<Part> part(JobId id, int number) {
        return new TransientRecord<>("import_part", id.value() + " " + number, Part.class);
    }
}
