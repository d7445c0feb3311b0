package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.FreeForm;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A profile's fields as text, between an edit and its check. */
public record ProfileForm(
        @Nullable String email,
        @Nullable String phone,
        @Nullable String username,
        @Nullable String name,
        @Nullable String givenName,
        @Nullable String familyName,
        @Nullable String picture,
        @Nullable String locale,
        @Nullable Map<String, Object> attributes,
        @Nullable Map<String, Object> appMetadata)
        implements NewProfile {
    static <T extends NewProfile> ProfileForm of(Profile old, Patch<T> patch) {
        return new ProfileForm(
                patch.pick("email", T::email, Value.textOf(old.email())),
                patch.pick("phone", T::phone, Value.textOf(old.phone())),
                patch.pick("username", T::username, Value.textOf(old.username())),
                patch.pick("name", T::name, old.name()),
                patch.pick("given_name", T::givenName, old.givenName()),
                patch.pick("family_name", T::familyName, old.familyName()),
                patch.pick("picture", T::picture, old.picture()),
                patch.pick("locale", T::locale, old.locale()),
                patch.pick("attributes", sent -> merged(old.attributes(), sent.attributes()), old.attributes()),
                patch.pick("app_metadata", sent -> merged(old.appMetadata(), sent.appMetadata()), old.appMetadata()));
    }

    private static @Nullable Map<String, Object> merged(Map<String, Object> old, @Nullable Map<String, Object> sent) {
        return sent == null ? null : FreeForm.merge(old, sent);
    }
}
