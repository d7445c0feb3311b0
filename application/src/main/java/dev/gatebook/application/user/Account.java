package dev.gatebook.application.user;

import dev.gatebook.domain.settings.UserField;
import dev.gatebook.domain.shared.BundleId;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.shared.Value;
import dev.gatebook.domain.shared.VaultRef;
import dev.gatebook.domain.user.Identifier;
import dev.gatebook.domain.user.Profile;
import dev.gatebook.domain.user.UserState;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user as sign-in and tokens need them. */
public record Account(
        UserId id,
        UserState state,
        Profile profile,
        boolean emailVerified,
        boolean phoneVerified,
        @Nullable Password password,
        List<BundleId> bundles,
        Instant updatedAt) {
    public record Password(VaultRef hash, boolean mustBeReset, Instant setAt) {}

    public boolean isActive() {
        return state == UserState.ACTIVE;
    }

    /** What the user signs in with, to show them whose account it is. */
    public String label() {
        return profile.identifiers().stream().findFirst().map(Identifier::value).orElse(id.value());
    }

    public @Nullable Object field(UserField field) {
        return switch (field) {
            case EMAIL -> Value.textOf(profile.email());
            case EMAIL_VERIFIED -> profile.email() == null ? null : emailVerified;
            case PHONE -> Value.textOf(profile.phone());
            case PHONE_VERIFIED -> profile.phone() == null ? null : phoneVerified;
            case USERNAME -> Value.textOf(profile.username());
            case NAME -> profile.name();
            case GIVEN_NAME -> profile.givenName();
            case FAMILY_NAME -> profile.familyName();
            case PICTURE -> profile.picture();
            case LOCALE -> profile.locale();
            case ATTRIBUTES -> profile.attributes();
            case APP_METADATA -> profile.appMetadata();
        };
    }
}
