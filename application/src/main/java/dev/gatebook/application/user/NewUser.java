package dev.gatebook.application.user;

import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.user.NewProfile;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request to create a user. It needs an email, a phone or both. */
public record NewUser(
        @Nullable String email,
        @Nullable Boolean emailVerified,
        @Nullable String phone,
        @Nullable Boolean phoneVerified,
        @Nullable String username,
        @Nullable String name,
        @Nullable String givenName,
        @Nullable String familyName,
        @Nullable String picture,
        @Nullable String locale,
        @Nullable Secret password,
        @Nullable Boolean passwordMustBeReset,
        @Nullable Map<String, Object> attributes,
        @Nullable Map<String, Object> appMetadata)
        implements NewProfile {}
