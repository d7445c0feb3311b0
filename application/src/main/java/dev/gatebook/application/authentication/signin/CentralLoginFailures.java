package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;

/**
 * The passwords that missed an account at a central login while they fitted the same name elsewhere. That is no failure, but
 * whoever holds the other account could try one guess after another as its password. Each is known by its place in the vault.
 */
record CentralLoginFailures(@StoredAs("passwords") Set<VaultRef> passwords) {

    static boolean bar(LedgerTransaction transaction, ClaimedIdentity claimed) {
        return read(transaction, claimed).size()
                >= claimed.signInContext().tenant().settings().number(Setting.LOCKOUT_MAX_ATTEMPTS);
    }

    static void note(LedgerTransaction transaction, ClaimedIdentity claimed, VaultRef password, Instant now) {
        Set<VaultRef> all = new HashSet<>(read(transaction, claimed));
        if (!bar(transaction, claimed) && all.add(password)) {
            transaction
                    .transients()
                    .put(
                            recordOf(claimed),
                            new CentralLoginFailures(all),
                            now.plus(claimed.signInContext().tenant().settings().seconds(Setting.LOCKOUT_DURATION)));
        }
    }

    private static Set<VaultRef> read(LedgerTransaction transaction, ClaimedIdentity claimed) {
        CentralLoginFailures known = transaction.transients().read(recordOf(claimed));
        return known == null ? Set.of() : known.passwords();
    }

    private static TransientRecord<CentralLoginFailures> recordOf(ClaimedIdentity claimed) {
        return new TransientRecord<>("central_misses", claimed.owner().name(), CentralLoginFailures.class);
    }
}
