package dev.gatebook.persistence.vault;

import dev.gatebook.persistence.database.CannotStart;
import dev.gatebook.persistence.database.Installation;
import java.util.Base64;

/** Wraps the vault's keys and nothing else, so that replacing it changes no event and no hash. */
public final class MasterKey {
    private static final String CHECK = "master_key_check";

    private final SymmetricKey key;

    private MasterKey(SymmetricKey key) {
        this.key = key;
    }

    public static String generate() {
        return Base64.getEncoder().encodeToString(SymmetricKey.random().bytes());
    }

    /** The source names where the text came from, for the operator. */
    public static MasterKey parse(String base64, String source) {
        try {
            byte[] bytes =
                    Base64.getDecoder().decode(base64.strip().replace('-', '+').replace('_', '/'));
            if (bytes.length == SymmetricKey.BYTES) {
                return new MasterKey(new SymmetricKey(bytes));
            }
        } catch (IllegalArgumentException notBase64) {
            // Refused below.
        }
        throw new CannotStart(
                "The master key in " + source + " must be 32 bytes in base64, as from `openssl rand -base64 32`.");
    }

    /** The first start leaves a wrapped key behind, and each later one must be able to unwrap it. */
    public void requireFits(Installation installation) {
        String stored =
                installation.settle(CHECK, Base64.getEncoder().encodeToString(wrap(SymmetricKey.random(), CHECK)));
        try {
            unwrap(Base64.getDecoder().decode(stored), CHECK);
        } catch (IllegalStateException wrongKey) {
            throw new CannotStart("The master key is wrong: this database was created with a different one.", wrongKey);
        }
    }

    byte[] wrap(SymmetricKey other, String label) {
        return key.seal(other.bytes(), label);
    }

    VaultKey unwrap(String id, KeyName name, byte[] wrapped) {
        return new VaultKey(id, name, unwrap(wrapped, name.label(id)));
    }

    private SymmetricKey unwrap(byte[] wrapped, String label) {
        return new SymmetricKey(key.open(wrapped, label));
    }
}
