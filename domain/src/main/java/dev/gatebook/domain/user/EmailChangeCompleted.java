package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.email_change_completed")
public record EmailChangeCompleted(UserId userId, Personal<Profile> before, Personal<Profile> after)
        implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("old_email", before.shown(Profile::email)).and("new_email", after.shown(Profile::email));
    }
}
