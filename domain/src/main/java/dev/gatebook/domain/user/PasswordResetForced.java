package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.force_password_reset_set")
public record PasswordResetForced(UserId userId, boolean required) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("required", required);
    }
}
