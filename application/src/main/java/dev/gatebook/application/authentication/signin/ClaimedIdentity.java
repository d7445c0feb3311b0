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
        SignInContext signInContext,
        Identifier identifier,
        @Nullable UserId userId) {
    public static ClaimedIdentity of(SignInContext signInContext, Account account) {
        return new ClaimedIdentity(signInContext, account.name(), account.id());
    }

    public Owner owner() {
        return userId == null ? signInContext.tenant().ownerOf(identifier) : Owner.user(userId);
    }

    public Personal<Identifier> personal() {
        return new Personal<>(owner(), identifier);
    }

    public SignInOutcome.Failed fail(LedgerTransaction transaction, SignInFailure reason) {
        transaction.record(new SignInFailed(
                userId, personal(), reason, signInContext.client().id(), signInContext.surface()));
        return new SignInOutcome.Failed(reason.refusal(), null);
    }
}
