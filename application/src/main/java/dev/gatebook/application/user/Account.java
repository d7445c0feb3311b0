package dev.gatebook.application.user;

import dev.gatebook.domain.settings.UserField;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.shared.Value;
import dev.gatebook.domain.shared.VaultRef;
import dev.gatebook.domain.user.Profile;
import dev.gatebook.domain.user.UserState;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A user as sign-in and tokens need them. */
public record Account(
        UserId id,
        UserState state,
        Profile profile,
        boolean emailVerified,
        boolean phoneVerified,
        @Nullable Password password,
        Instant updatedAt) {
    public record Password(VaultRef hash, boolean mustBeReset, Instant setAt) {}

    public boolean isActive() {
        return state == UserState.ACTIVE;
    }

    public @Nullable Object field(UserField field) {
        return switch (field) {
            case EMAIL -> text(profile.email());
            case EMAIL_VERIFIED -> profile.email() == null ? null : emailVerified;
            case PHONE -> text(profile.phone());
            case PHONE_VERIFIED -> profile.phone() == null ? null : phoneVerified;
            case USERNAME -> text(profile.username());
            case NAME -> profile.name();
            case GIVEN_NAME -> profile.givenName();
            case FAMILY_NAME -> profile.familyName();
            case PICTURE -> profile.picture();
            case LOCALE -> profile.locale();
            case ATTRIBUTES -> profile.attributes();
            case APP_METADATA -> profile.appMetadata();
        };
    }

    private static @Nullable String text(@Nullable Value value) {
        return value == null ? null : value.value();
    }
}
