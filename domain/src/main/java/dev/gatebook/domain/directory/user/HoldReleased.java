package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.hold_released")
public record HoldReleased(
        @StoredAs("user_id") UserId userId,
        @StoredAs("name") String name) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
