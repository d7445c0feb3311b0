package dev.gatebook.application.directory.user;

import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.identity.Username;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A user as the management API shows them. */
public record UserView(
        UserId id,
        @Nullable Email email,
        boolean emailVerified,
        @Nullable Phone phone,
        boolean phoneVerified,
        @Nullable Username username,
        @Nullable String name,
        @Nullable String givenName,
        @Nullable String familyName,
        @Nullable String picture,
        @Nullable String locale,
        UserState state,
        boolean passwordMustBeReset,
        Map<String, Object> attributes,
        Map<String, Object> appMetadata,
        List<FactorCount> mfaFactors,
        List<BundleName> groups,
        List<BundleName> roles,
        List<ApplicationId> applicationsUsed,
        List<String> holds,
        Instant createdAt,
        Instant updatedAt,
        @Nullable Instant lastSignedInAt) {
    public record FactorCount(String kind, int count) {}

    public record BundleName(String id, String name) {}
}
