package dev.gatebook.persistence.shared.vault;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Value;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** 256 bits for AES-GCM or for HMAC-SHA-256. Each key serves one of the two. */
public final class SymmetricKey {
    static final int BYTES = 32;

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final ThreadLocal<Cipher> CIPHER =
            ThreadLocal.withInitial(() -> must(() -> Cipher.getInstance("AES/GCM/NoPadding")));
    private static final ThreadLocal<Mac> MAC =
            ThreadLocal.withInitial(() -> must(() -> Mac.getInstance("HmacSHA256")));

    private final byte[] bytes;

    SymmetricKey(byte[] bytes) {
        this.bytes = bytes;
    }

    static SymmetricKey random() {
        return new SymmetricKey(randomBytes(BYTES));
    }

    byte[] bytes() {
        return bytes;
    }

    /** A random nonce, then the ciphertext. The label binds it to its place. */
    byte[] seal(byte[] clear, String label) {
        byte[] nonce = randomBytes(NONCE_BYTES);
        byte[] sealed = must(() -> cipher(Cipher.ENCRYPT_MODE, nonce, label).doFinal(clear));
        return ByteBuffer.allocate(NONCE_BYTES + sealed.length)
                .put(nonce)
                .put(sealed)
                .array();
    }

    /** Fails if the key, the label or any byte differs. */
    byte[] open(byte[] sealed, String label) {
        return must(() ->
                cipher(Cipher.DECRYPT_MODE, sealed, label).doFinal(sealed, NONCE_BYTES, sealed.length - NONCE_BYTES));
    }

    /** This thread's MAC, ready for input. Finish with it before asking for another. */
    public Mac mac() {
        return must(() -> {
            Mac mac = MAC.get();
            mac.init(new SecretKeySpec(bytes, "HmacSHA256"));
            return mac;
        });
    }

    public Fingerprint fingerprint(Value value) {
        return new Fingerprint(Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(mac().doFinal(value.value().getBytes(UTF_8))));
    }

    private Cipher cipher(int mode, byte[] nonce, String label) throws GeneralSecurityException {
        Cipher cipher = CIPHER.get();
        cipher.init(mode, new SecretKeySpec(bytes, "AES"), new GCMParameterSpec(TAG_BITS, nonce, 0, NONCE_BYTES));
        cipher.updateAAD(label.getBytes(UTF_8));
        return cipher;
    }

    private static byte[] randomBytes(int count) {
        byte[] random = new byte[count];
        RANDOM.nextBytes(random);
        return random;
    }

    private interface Operation<T> {
        T run() throws GeneralSecurityException;
    }

    private static <T> T must(Operation<T> operation) {
        try {
            return operation.run();
        } catch (GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
