package dev.gatebook.rest.inbound.accounts.embedded;

import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Username;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

record EmbeddedUser(
        UserId id,
        @Nullable Email email,
        @Nullable String name,
        @Nullable Username username,
        boolean emailVerified,
        boolean mfaEnabled,
        String role,
        Map<String, Object> publicMetadata,
        Instant createdAt,
        Instant updatedAt) {
    static EmbeddedUser of(UserView user) {
        return new EmbeddedUser(
                user.id(),
                user.profile().email(),
                user.profile().name(),
                user.profile().username(),
                user.status().emailVerified(),
                !user.status().mfaFactors().isEmpty(),
                user.access().roles().isEmpty()
                        ? "member"
                        : user.access().roles().get(0).name(),
                user.profile().attributes(),
                user.times().createdAt(),
                user.times().updatedAt());
    }
}
