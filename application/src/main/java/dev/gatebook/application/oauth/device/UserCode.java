package dev.gatebook.application.oauth.device;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Fingerprints;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import java.text.Normalizer;
import java.util.Locale;

/** Eight consonants that a person types, about 34 bits (RFC 8628, section 6.1). */
public record UserCode(String letters) {
    private static final String ALPHABET = "BCDFGHJKLMNPQRSTVWXZ";

    static UserCode create(SecretGenerator secrets) {
        return new UserCode(secrets.text(ALPHABET, 8));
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
    TransientRecord<Fingerprint> recordOf(Fingerprints fingerprints) {
        return new TransientRecord<>(
                "user_code", fingerprints.of(new Secret(letters)).value(), Fingerprint.class);
    }
}
