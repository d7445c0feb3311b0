package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Input;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A kind of subject, written {@code user}, {@code user:*} or {@code team#member}. */
public record SubjectType(String type, @Nullable String relation, boolean everyone) {
    private static final Pattern FORM =
            Pattern.compile("(" + ModelNames.NAME + ")(?:#(" + ModelNames.NAME + ")|(:\\*))?");

    public static SubjectType parse(String field, @Nullable String text) {
        Matcher parts = FORM.matcher(Input.required(field, text));
        if (!parts.matches()) {
            throw SubjectRef.invalid(field, "must be written like user, user:* or team#member");
        }
        boolean everyone = parts.group(3) != null;
        boolean members = parts.group(1).equals(SubjectRef.GROUP) && parts.group(2) == null && !everyone;
        return new SubjectType(parts.group(1), members ? SubjectRef.MEMBER : parts.group(2), everyone);
    }

    /** Whether such a subject is one thing, which a tuple_to_userset can go on to. */
    public boolean isSingle() {
        return !everyone && (relation == null || type.equals(SubjectRef.GROUP));
    }

    @Override
    public String toString() {
        return everyone ? type + ":*" : isSingle() ? type : type + "#" + relation;
    }
}
