package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.StoredAs;

/** The user has entered a contact that nobody vouches for. */
@Stored("user.contact_claimed")
public record ContactClaimed(
        @StoredAs("user_id") UserId userId,
        @StoredAs("channel") ContactChannel channel) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("channel", channel);
    }
}
