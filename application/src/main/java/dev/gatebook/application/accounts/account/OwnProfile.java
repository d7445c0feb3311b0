package dev.gatebook.application.accounts.account;

import dev.gatebook.domain.directory.user.NewProfile;
import java.util.Map;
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
