package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.hold_placed")
public record HoldPlaced(UserId userId, String name) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
