package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("user.hold_placed")
public record HoldPlaced(UserId userId, String name) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("name", name);
    }
}
