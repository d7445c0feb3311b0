package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

/** A user of the {@code system} tenant may run the whole installation. */
@Stored("admin.operator_granted")
public record OperatorGranted(@StoredAs("user_id") UserId userId) implements UserEvent {

    @Override
    public EntryData data() {
        return EntryData.of("role", "SUPER_ADMIN");
    }
}
