package dev.gatebook.application.accounts.transfer;

import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An import as its caller sees it. Errors name lines and fields, never values, and only the first 1,000 are kept. */
public record ImportStatus(
        @StoredAs("id") JobId id,
        @StoredAs("state") State state,
        @StoredAs("total") long total,
        @StoredAs("imported") long imported,
        @StoredAs("failed") long failed,
        @StoredAs("errors") List<RowError> errors,
        @StoredAs("created_at") Instant createdAt) {
    private static final int MAX_ERRORS = 1000;

    public enum State implements Choice {
        RUNNING,
        COMPLETED,
        FAILED
    }

    public record RowError(
            @StoredAs("line") long line,
            @StoredAs("code") String code,
            @StoredAs("field") @Nullable String field,
            @StoredAs("message") String message) {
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
