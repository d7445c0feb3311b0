package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;

/** A password that has been hashed and compared. It counts for nothing until a write has settled it against the lockout. */
record CheckedPassword(
        ClaimedIdentity claimed, @Nullable Account account, Secret password, PasswordCheck.Result result) {
    Origin origin() {
        return claimed.signInContext().context().origin();
    }

    CheckedPassword asWrong() {
        return new CheckedPassword(claimed, account, password, new PasswordCheck.Result(false, null));
    }
}
