package dev.gatebook.application.transfer;

import dev.gatebook.application.ledger.Slot;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.transfer.JobId;
import java.time.Duration;
import java.util.List;

/** An import's stored state. It moves in the same write as the users of each part, so a crash doubles nobody. */
public record ImportProgress(ImportStatus status, int nextPart, Actor actor, String requestId) {
    static final Duration KEPT = Duration.ofDays(7);

    /** Some rows of the file, encrypted until they are imported. */
    public record Part(Personal<List<ImportRow>> rows) {}

    static Slot<ImportProgress> slot(JobId id) {
        return new Slot<>("import", id.value(), ImportProgress.class);
    }

    static Slot<Part> part(JobId id, int number) {
        return new Slot<>("import_part", id.value() + " " + number, Part.class);
    }
}
