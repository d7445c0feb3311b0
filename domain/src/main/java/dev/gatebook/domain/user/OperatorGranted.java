package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

/** A user of the {@code system} tenant may run the whole installation. */
@Stored("admin.operator_granted")
public record OperatorGranted(UserId userId) implements UserEvent {

    @Override
    public EntryData data() {
        return EntryData.of("role", "SUPER_ADMIN");
    }
}
