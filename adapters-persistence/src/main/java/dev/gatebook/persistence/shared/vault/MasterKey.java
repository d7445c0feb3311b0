package dev.gatebook.persistence.shared.vault;

import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.Installation;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Base64;

/** Wraps the vault's keys and nothing else, so that replacing it changes no event and no hash. */
public final class MasterKey {
    static final String CHECK = "master_key_check";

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
        requireFits(installation.settle(CHECK, newCheck()));
    }

    public void requireFits(String check) {
        if (!fits(check)) {
            throw new CannotStart("The master key is wrong: this database was created with a different one.");
        }
    }

    public static String checkIn(Connection connection) throws SQLException {
        if (Jdbc.list(connection, "SELECT to_regclass('installation') IS NULL", row -> row.getBoolean(1))
                .get(0)) {
            throw noInstallation();
        }
        return Jdbc.list(connection, "SELECT value FROM installation WHERE name = ?", row -> row.getString(1), CHECK)
                .stream()
                .findFirst()
                .orElseThrow(MasterKey::noInstallation);
    }

    boolean fits(String check) {
        try {
            unwrap(Base64.getDecoder().decode(check), CHECK);
            return true;
        } catch (IllegalStateException | IllegalArgumentException wrongKey) {
            return false;
        }
    }

    String newCheck() {
        return Base64.getEncoder().encodeToString(wrap(SymmetricKey.random(), CHECK));
    }

    private static CannotStart noInstallation() {
        return new CannotStart("Gatebook has never run on this database.");
    }

    byte[] wrap(SymmetricKey other, String label) {
        return key.seal(other.bytes(), label);
    }

    VaultKey unwrap(String id, KeyName name, byte[] wrapped) {
        return new VaultKey(id, name, unwrap(wrapped, name.label(id)));
    }

    SymmetricKey unwrap(byte[] wrapped, String label) {
        return new SymmetricKey(key.open(wrapped, label));
    }
}
