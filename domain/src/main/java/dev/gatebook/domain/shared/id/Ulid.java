package dev.gatebook.domain.shared.id;

import java.math.BigInteger;

/** The 26-character text form of 48 bits of time followed by 80 other bits. Text order is numeric order. */
public final class Ulid {
    public static final int LENGTH = 26;
    private static final String CROCKFORD = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private Ulid() {}

    public static String of(long epochMillis, int upper16, long lower64) {
        long high = (epochMillis << 16) | (upper16 & 0xFFFF);
        long low = lower64;
        char[] text = new char[LENGTH];
        for (int index = LENGTH - 1; index >= 0; index--) {
            text[index] = CROCKFORD.charAt((int) (low & 31));
            low = (low >>> 5) | (high << 59);
            high >>>= 5;
        }
        return new String(text);
    }

    /** The 128 bits of a ULID. */
    public static BigInteger bitsOf(String text) {
        BigInteger bits = BigInteger.ZERO;
        for (int index = 0; index < LENGTH; index++) {
            bits = bits.shiftLeft(5).or(BigInteger.valueOf(CROCKFORD.indexOf(text.charAt(index))));
        }
        return bits;
    }

    /** Whether the text is the prefix followed by a ULID. */
    public static boolean isId(String prefix, String text) {
        return text.length() == prefix.length() + LENGTH
                && text.startsWith(prefix)
                && text.chars().skip(prefix.length()).allMatch(symbol -> CROCKFORD.indexOf(symbol) >= 0);
    }
}
