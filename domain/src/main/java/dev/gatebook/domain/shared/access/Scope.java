package dev.gatebook.domain.shared.access;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A capability, as tokens and keys carry it. */
public record Scope(String value) implements Value {
    /** Held by API keys only: every management route of the tenant. */
    public static final Scope EVERYTHING = new Scope("*");

    public static final Scope OPENID = new Scope("openid");
    public static final Scope PROFILE = new Scope("profile");
    public static final Scope EMAIL = new Scope("email");
    public static final Scope PHONE = new Scope("phone");
    public static final Scope OFFLINE_ACCESS = new Scope("offline_access");

    // RFC 6749, section 3.3.
    private static final Pattern TOKEN = Pattern.compile("[\\x21\\x23-\\x5B\\x5D-\\x7E]{1,128}");

    public static Scope parse(String field, String text) {
        if (!TOKEN.matcher(text).matches()) {
            throw Refusal.invalid(
                    field, "takes scope names of up to 128 ASCII characters, without spaces, quotes or backslashes");
        }
        return new Scope(text);
    }

    public static List<Scope> parseAll(String field, @Nullable List<String> names) {
        return Input.each(field, names, 500, name -> parse(field, name));
    }

    /** Reads the space-separated form. */
    public static List<Scope> split(String text) {
        return Arrays.stream(text.split(" "))
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(Scope::new)
                .toList();
    }

    public static String join(Collection<Scope> scopes) {
        return scopes.stream().map(Scope::value).collect(Collectors.joining(" "));
    }
}
