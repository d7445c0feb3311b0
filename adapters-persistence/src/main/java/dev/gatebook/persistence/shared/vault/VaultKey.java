package dev.gatebook.persistence.shared.vault;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.Base64;

/** An unwrapped key of the vault. */
public record VaultKey(String id, KeyName name, SymmetricKey key) {
    public static final String ID_PREFIX = "vky_";

    /** The stored form of a personal value: the key's id, a dot, and the ciphertext. */
    public String seal(byte[] clear) {
        return id + "." + Base64.getEncoder().withoutPadding().encodeToString(key.seal(clear, "personal"));
    }

    public byte[] seal(VaultRef ref, Secret secret) {
        return key.seal(secret.value().getBytes(UTF_8), ref.value());
    }

    Secret open(VaultRef ref, byte[] sealed) {
        return new Secret(new String(key.open(sealed, ref.value()), UTF_8));
    }
}
