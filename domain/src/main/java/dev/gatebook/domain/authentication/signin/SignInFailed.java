package dev.gatebook.domain.authentication.signin;

import dev.gatebook.domain.protection.screening.AttemptedName;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;
import org.jspecify.annotations.Nullable;

@Stored(value = "user.signed_in.failed", pruned = PruningStage.SINGLE)
public record SignInFailed(
        @StoredAs("user_id") @Nullable UserId userId,
        @StoredAs("identifier") Personal<Identifier> identifier,
        @StoredAs("error") SignInFailure error,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("surface") Surface surface)
        implements DomainEvent {
    public SignInFailed {
        identifier = AttemptedName.recordable(userId, identifier);
    }

    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }

    @Override
    public @Nullable Owner concerns() {
        return identifier.owner();
    }

    @Override
    public EntryData data() {
        return EntryData.of("email", identifier.shown(typed -> typed.kind() == Identifier.Kind.EMAIL ? typed : null))
                .and("identifier", identifier.shown(typed -> typed))
                .and("error", error)
                .and("client_id", applicationId)
                .and("surface", surface);
    }
}
