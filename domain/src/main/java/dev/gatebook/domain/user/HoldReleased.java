package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.hold_released")
public record HoldReleased(UserId userId, String name) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
