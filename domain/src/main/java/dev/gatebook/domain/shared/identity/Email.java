package dev.gatebook.domain.shared.identity;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.net.IDN;
import java.util.regex.Pattern;

/** An address in the one form that every look-up uses: stripped, composed and in lower case. */
public record Email(String value) implements Value {
    private static final String ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]++";
    private static final String LABEL = "(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}+(?<!-)";
    private static final Pattern FORM =
            Pattern.compile("(?=[^@]{1,64}@)" + ATOM + "(?:\\." + ATOM + ")*@" + LABEL + "(?:\\." + LABEL + ")+");

    public static Email parse(String field, String text) {
        String address = Identifier.of(text).value();
        if (address.length() > 254
                || !FORM.matcher(address).matches()
                || !isDeliverable(address.substring(address.indexOf('@') + 1))) {
            throw Refusal.invalid("email_invalid", field, "must be an address such as name@example.com");
        }
        return new Email(address);
    }

    public Identifier identifier() {
        return new Identifier(value);
    }

    /** Mail goes to a domain's ASCII form, which must stand for this domain and no other, as strasse.de would for straße.de. */
    private static boolean isDeliverable(String domain) {
        try {
            String ascii = IDN.toASCII(domain);
            return ascii.equals(domain) || IDN.toUnicode(ascii).equals(domain);
        } catch (IllegalArgumentException noAsciiForm) {
            return false;
        }
    }
}
