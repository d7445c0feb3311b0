package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.email_change_requested")
public record EmailChangeRequested(
        @StoredAs("user_id") UserId userId,
        @StoredAs("change_id") String changeId,
        @StoredAs("email") Personal<Email> email)
        implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("pending_change_id", changeId).and("new_email", email.shown(address -> address));
    }
}
