package dev.gatebook.rest.inbound.accounts.embedded;

import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Username;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public record EmbeddedUser(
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
                user.email(),
                user.name(),
                user.username(),
                user.emailVerified(),
                !user.mfaFactors().isEmpty(),
                user.roles().isEmpty() ? "member" : user.roles().get(0).name(),
                user.attributes(),
                user.createdAt(),
                user.updatedAt());
    }
}
