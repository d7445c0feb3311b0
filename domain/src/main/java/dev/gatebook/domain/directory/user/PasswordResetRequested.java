package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** Recorded for an unknown address too, so that both requests do the same work. */
@Stored("user.password_reset_requested")
public record PasswordResetRequested(
        @StoredAs("user_id") @Nullable UserId userId,
        @StoredAs("contact") Personal<Identifier> contact) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public Outcome outcome() {
        return userId == null ? Outcome.FAILURE : Outcome.SUCCESS;
    }

    @Override
    public @Nullable Owner concerns() {
        return contact.owner();
    }

    @Override
    public EntryData data() {
        return EntryData.of("email", contact.shown(to -> to.channel() == ContactChannel.EMAIL ? to : null))
                .and("identifier", contact.shown(to -> to));
    }
}
