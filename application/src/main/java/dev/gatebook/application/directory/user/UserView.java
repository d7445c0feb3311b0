package dev.gatebook.application.directory.user;

import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user as the management API shows them. On the wire, the fields of all its parts stand side by side. */
public record UserView(UserId id, Profile profile, Status status, Access access, Times times) {
    public record Status(
            boolean emailVerified,
            boolean phoneVerified,
            UserState state,
            boolean passwordMustBeReset,
            List<FactorCount> mfaFactors,
            List<String> holds) {}

    public record Access(List<BundleName> groups, List<BundleName> roles, List<ApplicationId> applicationsUsed) {}

    public record Times(
            Instant createdAt, Instant updatedAt, @Nullable Instant lastSignedInAt) {}

    public record FactorCount(String kind, int count) {}

    public record BundleName(String id, String name) {}
}
