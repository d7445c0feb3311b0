package dev.gatebook.domain.shared.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;

/** The keyed hash of a secret or an identifier, which is safe to store. */
public record Fingerprint(String value) implements Value {
    /** Compares in constant time. */
    public boolean matches(Fingerprint other) {
        return MessageDigest.isEqual(value.getBytes(UTF_8), other.value.getBytes(UTF_8));
    }
}
