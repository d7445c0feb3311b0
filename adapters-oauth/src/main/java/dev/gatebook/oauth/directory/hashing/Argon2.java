package dev.gatebook.oauth.directory.hashing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Map;

/** Argon2 by libsodium, which picks the processor's widest vector instructions and so nearly halves a hash's time. */
public final class Argon2 {
    private static final int MEMORY_KIB = 19 * 1024;
    private static final int PASSES = 2;
    private static final int TEXT_BYTES = 128;

    /** The builds in Lazysodium's jar, by JNA's name for their platform. */
    private static final Map<String, String> BUNDLED = Map.of(
            "linux-x86-64", "/linux64/libsodium.so",
            "linux-aarch64", "/arm64/libsodium.so",
            "darwin-x86-64", "/mac/libsodium.dylib",
            "darwin-aarch64", "/mac_arm/libsodium.dylib");

    private static final Sodium SODIUM = load();

    /** A {@code Pointer} stands for {@code size_t}, which is as wide. */
    private interface Sodium extends Library {
        int sodium_init();

        int crypto_pwhash_str(byte[] text, byte[] password, long length, long passes, Pointer memoryBytes);

        int crypto_pwhash_str_verify(String text, byte[] password, long length);
    }

    private Argon2() {}

    /** Loading the library takes a while and may fail, so a server has it done as it starts. */
    static void prepare() {
        // The call initializes this class.
    }

    /** Argon2id with 19 MiB, 2 passes and a random salt, as a PHC string. */
    public static String hash(byte[] password) {
        byte[] text = new byte[TEXT_BYTES];
        Pointer memory = Pointer.createConstant(MEMORY_KIB * 1024L);
        if (SODIUM.crypto_pwhash_str(text, password, password.length, PASSES, memory) != 0) {
            throw new IllegalStateException("There is too little memory to hash a password.");
        }
        return Native.toString(text, US_ASCII);
    }

    /** Takes the PHC string of Argon2id or Argon2i, of any cost. */
    static boolean verify(String hash, byte[] password) {
        return SODIUM.crypto_pwhash_str_verify(hash, password, password.length) == 0;
    }

    static boolean hasCurrentCost(String hash) {
        return hash.startsWith("$argon2id$v=19$m=" + MEMORY_KIB + ",t=" + PASSES + ",p=1$");
    }

    private static Sodium load() {
        Sodium sodium;
        try {
            sodium = Native.load(BUNDLED.getOrDefault(Platform.RESOURCE_PREFIX, "sodium"), Sodium.class);
        } catch (UnsatisfiedLinkError unsuitable) {
            // The bundled builds for Linux need glibc.
            sodium = Native.load("sodium", Sodium.class);
        }
        if (sodium.sodium_init() < 0) {
            throw new IllegalStateException("libsodium does not start.");
        }
        return sodium;
    }
}
