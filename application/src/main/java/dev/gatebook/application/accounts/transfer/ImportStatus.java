package dev.gatebook.application.accounts.transfer;

import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An import as its caller sees it. Errors name lines and fields, never values, and only the first 1,000 are kept. */
public record ImportStatus(
        JobId id, State state, long total, long imported, long failed, List<RowError> errors, Instant createdAt) {
    private static final int MAX_ERRORS = 1000;

    public enum State implements Choice {
        RUNNING,
        COMPLETED,
        FAILED
    }

    public record RowError(long line, String code, @Nullable String field, String message) {
        static RowError of(long line, Refusal cause) {
            return new RowError(line, cause.code(), cause.field(), cause.getMessage());
        }
    }

    ImportStatus after(int added, List<RowError> more) {
        long done = imported + added + failed + more.size();
        return new ImportStatus(
                id,
                done == total ? State.COMPLETED : state,
                total,
                imported + added,
                failed + more.size(),
                Stream.concat(errors.stream(), more.stream()).limit(MAX_ERRORS).toList(),
                createdAt);
    }

    ImportStatus abandoned() {
        return new ImportStatus(id, State.FAILED, total, imported, failed, errors, createdAt);
    }
}
