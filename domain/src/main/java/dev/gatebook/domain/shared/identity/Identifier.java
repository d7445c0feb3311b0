package dev.gatebook.domain.shared.identity;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a person types to name an account: an email address, a phone number or a username, in normal form. */
public record Identifier(String value) implements Value {
    private static final Pattern PHONE_PUNCTUATION = Pattern.compile("[ ().-]");

    public enum Kind implements Choice {
        EMAIL,
        PHONE,
        USERNAME
    }

    public static Identifier of(String text) {
        Identifier typed =
                new Identifier(Normalizer.normalize(text.strip().toLowerCase(Locale.ROOT), Normalizer.Form.NFC));
        return typed.kind() == Kind.PHONE
                ? new Identifier(PHONE_PUNCTUATION.matcher(typed.value).replaceAll(""))
                : typed;
    }

    public Kind kind() {
        if (value.contains("@")) {
            return Kind.EMAIL;
        }
        return value.startsWith("+") ? Kind.PHONE : Kind.USERNAME;
    }

    /** For a contact. */
    public ContactChannel channel() {
        return kind() == Kind.EMAIL ? ContactChannel.EMAIL : ContactChannel.SMS;
    }

    /** Enough of a contact for its owner to know it. */
    public String masked() {
        return kind() == Kind.EMAIL
                ? value.substring(0, value.offsetByCodePoints(0, 1)) + "***" + value.substring(value.lastIndexOf('@'))
                : value.substring(0, 2) + "***" + value.substring(value.length() - 4);
    }

    /** Whether this is a well-formed email address or phone number. */
    public boolean isContact() {
        try {
            if (kind() == Kind.EMAIL) {
                Email.parse("identifier", value);
            } else {
                Phone.parse("identifier", value);
            }
            return true;
        } catch (Refusal malformed) {
            return false;
        }
    }
}
