package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One way to prove a second step. A TOTP factor has a seed, a code factor an address, and a WebAuthn one a passkey. */
public record Factor(
        @StoredAs("id") FactorId id,
        @StoredAs("kind") FactorKind kind,
        @StoredAs("name") String name,
        @StoredAs("created_at") Instant createdAt,
        @StoredAs("seed") @Nullable VaultRef seed,
        @StoredAs("sent_to") @Nullable Identifier sentTo,
        @StoredAs("passkey") @Nullable Passkey passkey) {

    public static Factor ofBackupCodes(FactorId id, Instant createdAt) {
        return new Factor(
                id, FactorKind.BACKUP_CODES, FactorKind.BACKUP_CODES.usualName(), createdAt, null, null, null);
    }

    public Authentication.Method method() {
        if (passkey != null) {
            return passkey.syncable() ? Authentication.Method.SWK : Authentication.Method.HWK;
        }
        return kind == FactorKind.SMS ? Authentication.Method.SMS : Authentication.Method.OTP;
    }

    /** Whether the two reach the same address, or are the same credential. */
    boolean repeats(Factor other) {
        return (sentTo != null && sentTo.equals(other.sentTo))
                || (passkey != null && other.passkey != null && passkey.id().equals(other.passkey.id()));
    }
}
