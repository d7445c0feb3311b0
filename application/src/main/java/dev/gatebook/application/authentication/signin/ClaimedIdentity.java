package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.authentication.signin.SignInFailed;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import org.jspecify.annotations.Nullable;

/** Who someone says that they are, with the user of that name if there is one. */
public record ClaimedIdentity(
        SignInContext door, Identifier identifier, @Nullable UserId userId) {
    public static ClaimedIdentity of(SignInContext door, Account account) {
        return new ClaimedIdentity(door, account.name(), account.id());
    }

    public Owner owner() {
        return userId == null ? door.tenant().ownerOf(identifier) : Owner.user(userId);
    }

    public Personal<Identifier> personal() {
        return new Personal<>(owner(), identifier);
    }

    public SignInOutcome.Failed fail(LedgerTransaction write, SignInFailure reason) {
        write.record(new SignInFailed(userId, personal(), reason, door.client().id(), door.surface()));
        return new SignInOutcome.Failed(reason.refusal(), null);
    }
}
