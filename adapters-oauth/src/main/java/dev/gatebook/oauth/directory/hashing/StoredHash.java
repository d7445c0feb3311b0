package dev.gatebook.oauth.directory.hashing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.springframework.security.crypto.bcrypt.BCrypt;

/** A password hash in one of the forms that can be imported. The limits keep one check to about a second. */
@FunctionalInterface
interface StoredHash {
    Pattern ARGON2 = Pattern.compile(
            "\\$argon2(id|i)\\$v=19\\$m=(\\d{1,9}),t=(\\d{1,9}),p=(\\d{1,9})\\$([A-Za-z0-9+/]{11,128})\\$([A-Za-z0-9+/]{22,128})");
    Pattern BCRYPT = Pattern.compile("\\$2[aby]\\$(\\d\\d)\\$[./A-Za-z0-9]{53}");

    /** Passlib's form and the PHC string form, with the salt in base64. */
    Pattern PBKDF2 = Pattern.compile(
            "\\$pbkdf2(?:-sha(1|256|512))?\\$(?:i=)?(\\d{1,9})(?:,l=\\d{1,3})?\\$([./+=A-Za-z0-9]{2,256})\\$([./+=A-Za-z0-9]{22,172})");

    /** Django's form, with the salt as text. */
    Pattern DJANGO = Pattern.compile("pbkdf2_sha(1|256)\\$(\\d{1,9})\\$([!-#%-~]{1,128})\\$([/+=A-Za-z0-9]{22,172})");

    /** Slow. */
    boolean matches(Secret password);

    static StoredHash parse(Secret hash) {
        String text = hash.value();
        Matcher parts = ARGON2.matcher(text);
        if (parts.matches()) {
            return argon2(parts);
        }
        if (parts.usePattern(BCRYPT).reset().matches()) {
            requireCost(Integer.parseInt(parts.group(1)), 4, 14, "a bcrypt cost");
            return password -> BCrypt.checkpw(password.value().getBytes(UTF_8), text);
        }
        if (parts.usePattern(PBKDF2).reset().matches()) {
            return pbkdf2(parts, base64(parts.group(3)));
        }
        if (parts.usePattern(DJANGO).reset().matches()) {
            return pbkdf2(parts, parts.group(3).getBytes(UTF_8));
        }
        throw unsupported();
    }

    private static StoredHash argon2(Matcher parts) {
        int lanes = requireCost(Integer.parseInt(parts.group(4)), 1, 8, "an Argon2 parallelism");
        requireCost(Integer.parseInt(parts.group(2)), 8 * lanes, 65_536, "an Argon2 memory in KiB");
        requireCost(Integer.parseInt(parts.group(3)), 1, 10, "a number of Argon2 passes");
        base64(parts.group(5));
        base64(parts.group(6));
        String text = parts.group();
        return password -> Argon2.verify(text, password.value().getBytes(UTF_8));
    }

    private static StoredHash pbkdf2(Matcher parts, byte[] salt) {
        String digest = requireNonNullElse(parts.group(1), "1");
        byte[] expected = base64(parts.group(4));
        int blockBytes = digest.equals("1") ? 20 : Integer.parseInt(digest) / 8;
        int rounds = requireCost(
                Integer.parseInt(parts.group(2)),
                1,
                2_000_000 / ((expected.length + blockBytes - 1) / blockBytes),
                "a number of PBKDF2 iterations");
        return password -> {
            try {
                return MessageDigest.isEqual(
                        expected,
                        SecretKeyFactory.getInstance("PBKDF2WithHmacSHA" + digest)
                                .generateSecret(new PBEKeySpec(
                                        password.value().toCharArray(), salt, rounds, expected.length * 8))
                                .getEncoded());
            } catch (GeneralSecurityException failure) {
                throw new IllegalStateException(failure);
            }
        };
    }

    private static int requireCost(int cost, int least, int most, String what) {
        if (cost < least || cost > most) {
            throw Refusal.invalid(
                    "password_hash_unsupported",
                    "password_hash",
                    "must have " + what + " from " + least + " to " + most);
        }
        return cost;
    }

    /** Passlib writes a dot for the plus sign. */
    private static byte[] base64(String text) {
        try {
            return Base64.getDecoder().decode(text.replace('.', '+'));
        } catch (IllegalArgumentException malformed) {
            throw unsupported();
        }
    }

    private static Refusal unsupported() {
        return Refusal.invalid(
                "password_hash_unsupported",
                "password_hash",
                "must be a bcrypt, PBKDF2 or Argon2 hash in its usual text form, such as $2b$… or $pbkdf2-sha256$ROUNDS$SALT$HASH");
    }
}
