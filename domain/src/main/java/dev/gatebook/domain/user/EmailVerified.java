package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.email_verified")
public record EmailVerified(UserId userId, Personal<Email> email) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("email", email.shown(address -> address));
    }
}
