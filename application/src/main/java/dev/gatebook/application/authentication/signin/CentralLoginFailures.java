package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;

/**
 * The passwords that missed an account at a central login while they fitted the same name elsewhere. That is no failure, but
 * whoever holds the other account could try one guess after another as its password. Each is known by its place in the vault.
 */
public record CentralLoginFailures(Set<VaultRef> passwords) {

    static boolean bar(LedgerTransaction write, ClaimedIdentity claim) {
        return read(write, claim).size() >= claim.door().tenant().settings().number(Setting.LOCKOUT_MAX_ATTEMPTS);
    }

    static void note(LedgerTransaction write, ClaimedIdentity claim, VaultRef password, Instant now) {
        Set<VaultRef> all = new HashSet<>(read(write, claim));
        if (!bar(write, claim) && all.add(password)) {
            write.put(
                    slot(claim),
                    new CentralLoginFailures(all),
                    now.plus(claim.door().tenant().settings().seconds(Setting.LOCKOUT_DURATION)));
        }
    }

    private static Set<VaultRef> read(LedgerTransaction write, ClaimedIdentity claim) {
        CentralLoginFailures known = write.read(slot(claim));
        return known == null ? Set.of() : known.passwords();
    }

    private static TransientRecord<CentralLoginFailures> slot(ClaimedIdentity claim) {
        return new TransientRecord<>("central_misses", claim.owner().name(), CentralLoginFailures.class);
    }
}
