package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.email_change_completed")
public record EmailChangeCompleted(
        @StoredAs("user_id") UserId userId,
        @StoredAs("before") Personal<Profile> before,
        @StoredAs("after") Personal<Profile> after)
        implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("old_email", before.shown(Profile::email)).and("new_email", after.shown(Profile::email));
    }
}
