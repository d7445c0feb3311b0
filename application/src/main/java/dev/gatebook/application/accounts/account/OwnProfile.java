package dev.gatebook.application.accounts.account;

import dev.gatebook.domain.directory.user.NewProfile;
import dev.gatebook.domain.directory.user.ProfileField;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a user may edit of their own profile. */
public record OwnProfile(
        @Nullable String name,
        @Nullable String givenName,
        @Nullable String familyName,
        @Nullable String picture,
        @Nullable String locale,
        @Nullable Map<String, Object> attributes)
        implements NewProfile {
    public static OwnProfile of(
            Function<ProfileField, @Nullable String> details, @Nullable Map<String, Object> attributes) {
        return new OwnProfile(
                details.apply(ProfileField.NAME),
                details.apply(ProfileField.GIVEN_NAME),
                details.apply(ProfileField.FAMILY_NAME),
                details.apply(ProfileField.PICTURE),
                details.apply(ProfileField.LOCALE),
                attributes);
    }

    @Override
    public @Nullable String detail(ProfileField field) {
        return switch (field) {
            case NAME -> name;
            case GIVEN_NAME -> givenName;
            case FAMILY_NAME -> familyName;
            case PICTURE -> picture;
            case LOCALE -> locale;
        };
    }

    @Override
    public @Nullable String email() {
        return null;
    }

    @Override
    public @Nullable String phone() {
        return null;
    }

    @Override
    public @Nullable String username() {
        return null;
    }

    @Override
    public @Nullable Map<String, Object> appMetadata() {
        return null;
    }
}
