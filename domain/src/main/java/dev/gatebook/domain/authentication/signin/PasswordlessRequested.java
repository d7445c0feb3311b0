package dev.gatebook.domain.authentication.signin;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;
import org.jspecify.annotations.Nullable;

/** Someone asked for a sign-in link or code for this contact. */
@Stored(value = "user.passwordless_requested", pruned = PruningStage.SINGLE)
public record PasswordlessRequested(
        @StoredAs("user_id") @Nullable UserId userId,
        @StoredAs("contact") Personal<Identifier> contact,
        @StoredAs("means") Means means,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("surface") Surface surface)
        implements DomainEvent {
    public enum Means implements Choice {
        LINK,
        CODE
    }

    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public @Nullable Owner concerns() {
        return contact.owner();
    }

    @Override
    public EntryData data() {
        return EntryData.of("identifier", contact.shown(typed -> typed))
                .and("means", means)
                .and("client_id", applicationId)
                .and("surface", surface);
    }
}
