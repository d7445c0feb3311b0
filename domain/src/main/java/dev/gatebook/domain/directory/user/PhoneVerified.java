package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.phone_verified")
public record PhoneVerified(
        @StoredAs("user_id") UserId userId,
        @StoredAs("phone") Personal<Phone> phone) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("phone", phone.shown(number -> number));
    }
}
