package dev.gatebook.application.device;

import dev.gatebook.application.ledger.Slot;
import dev.gatebook.application.shared.Fingerprints;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.Secret;
import java.text.Normalizer;
import java.util.Locale;

/** Eight consonants that a person types, about 34 bits (RFC 8628, section 6.1). */
public record UserCode(String letters) {
    private static final String ALPHABET = "BCDFGHJKLMNPQRSTVWXZ";

    static UserCode create(Mint mint) {
        return new UserCode(mint.text(ALPHABET, 8));
    }

    /** Case, spaces and dashes do not matter. */
    public static UserCode typed(String text) {
        return new UserCode(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", ""));
    }

    public String shown() {
        return letters.replaceFirst("^(.{4})(.)", "$1-$2");
    }

    /** Holds the fingerprint of the device code. */
    Slot<Fingerprint> slot(Fingerprints fingerprints) {
        return new Slot<>("user_code", fingerprints.of(new Secret(letters)).value(), Fingerprint.class);
    }
}
