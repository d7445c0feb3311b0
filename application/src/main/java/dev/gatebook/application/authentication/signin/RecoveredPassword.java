package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Duration;
import java.time.Instant;

/**
 * A password that was set through a mailbox or a phone shows no more than that one did. So until another factor has been
 * passed, a code that goes the same way is no second factor after it.
 */
public record RecoveredPassword(
        @StoredAs("hash") VaultRef hash,
        @StoredAs("through") ContactChannel through) {
    private static final Duration KEPT = Duration.ofDays(36_500);

    public static void mark(
            LedgerTransaction transaction, Account account, VaultRef hash, ContactChannel through, Instant now) {
        if (takesCodes(account)) {
            transaction.transients().put(recordOf(account.id()), new RecoveredPassword(hash, through), now.plus(KEPT));
        }
    }

    public static void clear(LedgerTransaction transaction, UserId user) {
        transaction.transients().remove(recordOf(user));
    }

    /** What the account's password proves. */
    static Authentication proofBy(LedgerTransaction transaction, Account account, Instant now) {
        RecoveredPassword marked =
                takesCodes(account) ? transaction.transients().read(recordOf(account.id())) : null;
        return marked != null && marked.hash.equals(account.passwordHash())
                ? Authentication.through(marked.through, Authentication.Method.PWD, now)
                : Authentication.byPassword(now);
    }

    private static boolean takesCodes(Account account) {
        return account.factors().all().stream().anyMatch(factor -> factor.sentTo() != null);
    }

    private static TransientRecord<RecoveredPassword> recordOf(UserId user) {
        return new TransientRecord<>("recovered_password", user.value(), RecoveredPassword.class);
    }
}
