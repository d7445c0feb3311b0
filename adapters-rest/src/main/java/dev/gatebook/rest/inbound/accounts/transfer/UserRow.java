package dev.gatebook.rest.inbound.accounts.transfer;

import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Gathers one row's values. A value that cannot be read is refused, never guessed. */
final class UserRow {
    private static final Set<String> YES =
            Set.of("true", "t", "yes", "y", "1", "on", "wahr", "vrai", "verdadero", "ja");
    private static final Set<String> NO =
            Set.of("false", "f", "no", "n", "0", "off", "falsch", "faux", "falso", "nein");
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\u200B]++|(?<![\\s\\p{Z}\\u200B])[\\s\\p{Z}\\u200B]++$");

    private final Map<UserColumn, Object> values = new HashMap<>();
    private final Map<String, Object> attributes = new LinkedHashMap<>();
    private final JsonMapper json;

    UserRow(JsonMapper json) {
        this.json = json;
    }

    /** Also of no-break and zero-width spaces. */
    static String trim(String text) {
        return PADDING.matcher(text).replaceAll("");
    }

    void set(UserColumn column, @Nullable Object value) {
        Object clean = value instanceof String text && !column.equals(UserColumn.PASSWORD) ? trim(text) : value;
        if (clean != null && !clean.equals("") && values.put(column, clean) != null) {
            throw Refusal.invalid(column.value(), "is given twice");
        }
    }

    void setAttribute(String name, String value) {
        if (!value.isEmpty()) {
            attributes.put(name, value);
        }
    }

    NewUser user() {
        String state = text(UserColumn.STATE);
        Map<String, Object> all = new LinkedHashMap<>(object(UserColumn.ATTRIBUTES));
        all.putAll(attributes);
        ProfileForm profile = new ProfileForm(
                text(UserColumn.EMAIL),
                text(UserColumn.PHONE),
                text(UserColumn.USERNAME),
                ProfileField.each(field -> text(UserColumn.of(field))),
                FreeForm.object("attributes", all),
                FreeForm.object("app_metadata", object(UserColumn.APP_METADATA)));
        return NewUser.of(
                profile,
                new NewUser.AccountFields(
                        flag(UserColumn.EMAIL_VERIFIED),
                        flag(UserColumn.PHONE_VERIFIED),
                        state == null ? null : state.toLowerCase(Locale.ROOT),
                        secret(UserColumn.PASSWORD),
                        secret(UserColumn.PASSWORD_HASH),
                        flag(UserColumn.PASSWORD_MUST_BE_RESET)));
    }

    private @Nullable String text(UserColumn column) {
        Object value = values.get(column);
        if (value != null && !(value instanceof String)) {
            throw Refusal.invalid(column.value(), "must be text");
        }
        return value == null ? null : Input.storable(column.value(), (String) value);
    }

    private @Nullable Secret secret(UserColumn column) {
        String text = text(column);
        return text == null ? null : new Secret(text);
    }

    private @Nullable Boolean flag(UserColumn column) {
        if (!values.containsKey(column)) {
            return null;
        }
        String word = String.valueOf(values.get(column)).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw Refusal.invalid(column.value(), "must be true or false");
        }
        return YES.contains(word);
    }

    private Map<String, Object> object(UserColumn column) {
        Object value = values.getOrDefault(column, Map.of());
        try {
            if ((value instanceof String text ? json.readValue(text, Object.class) : value)
                    instanceof Map<?, ?> fields) {
                Map<String, Object> object = new LinkedHashMap<>();
                fields.forEach((name, field) -> object.put(name.toString(), field));
                return object;
            }
        } catch (JacksonException | NumberFormatException notJson) {
            // Refused below.
        }
        throw Refusal.invalid(column.value(), "must be a JSON object");
    }
}
