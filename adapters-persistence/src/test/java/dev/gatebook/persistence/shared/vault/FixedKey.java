package dev.gatebook.persistence.shared.vault;

/** A known key, for tests in other packages. */
public final class FixedKey {
    private FixedKey() {}

    /** The 32 bytes that count up from the first. */
    public static SymmetricKey countingFrom(int first) {
        byte[] bytes = new byte[SymmetricKey.BYTES];
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = (byte) (first + index);
        }
        return new SymmetricKey(bytes);
    }
}
