package dev.gatebook.domain.oauth.guest;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.util.regex.Pattern;

/** What an application calls a guest. It becomes a token's subject, so it must not pass for one of Gatebook's own ids. */
public record GuestName(String value) implements Value {
    public static final Refusal INVALID = Refusal.malformed("invalid_guest_identifier", "Invalid guest identifier");
    private static final Pattern OWN_ID =
            Pattern.compile("(?i)[a-z]{3}_[0-9a-z]{26}|(usr|app|grp|ses|tnt|org|key|fac|job)_.*");
    private static final Pattern PRINTABLE = Pattern.compile("[^\\p{Cc}\\p{Cs}\\p{Cf}\\x{FFFD}]{1,256}");

    public static GuestName parse(String text) {
        String name = text.strip();
        if (!PRINTABLE.matcher(name).matches() || OWN_ID.matcher(name).matches()) {
            throw INVALID;
        }
        return new GuestName(name);
    }
}
