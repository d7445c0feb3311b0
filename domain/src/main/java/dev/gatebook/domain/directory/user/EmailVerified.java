package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.email_verified")
public record EmailVerified(
        @StoredAs("user_id") UserId userId,
        @StoredAs("email") Personal<Email> email) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("email", email.shown(address -> address));
    }
}
