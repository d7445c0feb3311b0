package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Value;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A profile's fields as text, between an edit and its check. */
public record ProfileForm(
        @Nullable String email,
        @Nullable String phone,
        @Nullable String username,
        Map<ProfileField, @Nullable String> details,
        @Nullable Map<String, Object> attributes,
        @Nullable Map<String, Object> appMetadata)
        implements NewProfile {
    static <T extends NewProfile> ProfileForm of(Profile old, Patch<T> patch) {
        return new ProfileForm(
                patch.pick("email", T::email, Value.textOf(old.email())),
                patch.pick("phone", T::phone, Value.textOf(old.phone())),
                patch.pick("username", T::username, Value.textOf(old.username())),
                ProfileField.each(field -> patch.pick(field.value(), sent -> sent.detail(field), old.detail(field))),
                patch.pick("attributes", sent -> merged(old.attributes(), sent.attributes()), old.attributes()),
                patch.pick("app_metadata", sent -> merged(old.appMetadata(), sent.appMetadata()), old.appMetadata()));
    }

    @Override
    public @Nullable String detail(ProfileField field) {
        return details.get(field);
    }

    private static @Nullable Map<String, Object> merged(Map<String, Object> old, @Nullable Map<String, Object> sent) {
        return sent == null ? null : FreeForm.merge(old, sent);
    }

    /** The three names, as a surface that knows only a first and a last name has them. */
    public static Map<ProfileField, @Nullable String> names(
            @Nullable String whole, @Nullable String first, @Nullable String last) {
        Map<ProfileField, @Nullable String> names = new EnumMap<>(ProfileField.class);
        names.put(ProfileField.NAME, whole);
        names.put(ProfileField.GIVEN_NAME, first);
        names.put(ProfileField.FAMILY_NAME, last);
        return names;
    }
}
