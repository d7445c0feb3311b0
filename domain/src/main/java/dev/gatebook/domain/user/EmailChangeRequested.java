package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.email_change_requested")
public record EmailChangeRequested(UserId userId, String changeId, Personal<Email> email) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("pending_change_id", changeId).and("new_email", email.shown(address -> address));
    }
}
