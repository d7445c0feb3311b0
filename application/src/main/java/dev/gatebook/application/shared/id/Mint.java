package dev.gatebook.application.shared.id;

import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.value.Secret;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoField;

/** The source of new ids and secrets. */
public final class Mint {
    private static final String ALPHANUMERIC = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private final SecureRandom random = new SecureRandom();
    private final Clock clock;

    public Mint(Clock clock) {
        this.clock = clock;
    }

    /** A prefix and a ULID. Its 12 bits after the milliseconds hold the microseconds, so ids sort by creation. */
    public String id(String prefix) {
        Instant now = clock.instant();
        ByteBuffer bits = ByteBuffer.wrap(bytes(9));
        int micros = now.get(ChronoField.MICRO_OF_SECOND) % 1000;
        return prefix + Ulid.of(now.toEpochMilli(), (micros << 4) | (bits.get() & 0xF), bits.getLong());
    }

    /** Random letters and digits, each worth almost six bits. */
    public String text(int length) {
        return text(ALPHANUMERIC, length);
    }

    public String text(String alphabet, int length) {
        int unbiasedLimit = 256 - 256 % alphabet.length();
        StringBuilder text = new StringBuilder(length);
        while (text.length() < length) {
            for (byte octet : bytes(length + 8)) {
                int number = octet & 0xFF;
                if (number < unbiasedLimit && text.length() < length) {
                    text.append(alphabet.charAt(number % alphabet.length()));
                }
            }
        }
        return text.toString();
    }

    /** A prefix and 256 random bits. */
    public Secret secret(String prefix) {
        return new Secret(prefix + text(43));
    }

    /** In the form of Standard Webhooks: a prefix and base64. */
    public Secret signingSecret() {
        return new Secret("whsec_" + text(44));
    }

    private byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }
}
