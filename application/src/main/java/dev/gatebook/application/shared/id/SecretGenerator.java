package dev.gatebook.application.shared.id;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.value.Secret;
import java.security.SecureRandom;

/** The source of new secrets and codes. */
@ApplicationService
public final class SecretGenerator {
    private static final String ALPHANUMERIC = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private final SecureRandom random = new SecureRandom();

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
