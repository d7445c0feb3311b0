package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A tenant's name in URLs and host names. It never changes and is never reused. */
public record Slug(String value) implements Value {
    public static final Slug DEFAULT = new Slug("default");
    public static final Slug SYSTEM = new Slug("system");
    private static final Pattern DNS_LABEL = Pattern.compile("[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?");

    public static boolean isWellFormed(String text) {
        return DNS_LABEL.matcher(text).matches();
    }

    public static Slug parse(@Nullable String text) {
        String slug = Input.required("slug", text);
        if (!isWellFormed(slug)) {
            throw Refusal.invalid("slug", "must be 1 to 63 lower-case letters, digits and inner hyphens");
        }
        return new Slug(slug);
    }
}
