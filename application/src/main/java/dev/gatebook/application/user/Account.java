package dev.gatebook.application.user;

import dev.gatebook.application.access.Caller;
import dev.gatebook.domain.settings.UserField;
import dev.gatebook.domain.shared.BundleId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.shared.Value;
import dev.gatebook.domain.shared.VaultRef;
import dev.gatebook.domain.user.Email;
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
        boolean operator,
        Instant updatedAt) {
    /** The current hash comes first, then those of the history. */
    public record Password(List<VaultRef> hashes, boolean mustBeReset, Instant setAt) {
        public VaultRef hash() {
            return hashes.get(0);
        }
    }

    public boolean isActive() {
        return state == UserState.ACTIVE;
    }

    /** What the user signs in with, to show them whose account it is. */
    public Identifier name() {
        return profile.identifiers().stream().findFirst().orElseGet(() -> new Identifier(id.value()));
    }

    public Email requireEmail() {
        if (profile.email() == null) {
            throw Refusal.malformed("not_applicable", "This user has no email address.");
        }
        return profile.email();
    }

    /** Only an operator changes an operator's account. */
    public void requireWithinReachOf(Caller caller) {
        if (operator) {
            caller.requireOperator();
        }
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
