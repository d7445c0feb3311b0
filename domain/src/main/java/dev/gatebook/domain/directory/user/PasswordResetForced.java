package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.force_password_reset_set")
public record PasswordResetForced(
        @StoredAs("user_id") UserId userId,
        @StoredAs("required") boolean required) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("required", required);
    }
}
