package dev.gatebook.application.accounts.transfer;

import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** One row of a file: a user, or why it could not be read. The size is that of its text. */
public record ImportRow(
        @StoredAs("line") long line,
        @StoredAs("size") int size,
        @StoredAs("user") @Nullable NewUser user,
        @StoredAs("error") ImportStatus.@Nullable RowError error) {
    public static ImportRow unreadable(long line, Refusal cause) {
        return new ImportRow(line, 0, null, ImportStatus.RowError.of(line, cause));
    }
}
