package dev.gatebook.application.directory.user;

import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record UserFilter(
        @Nullable Identifier email,
        @Nullable UserState state,
        @Nullable Instant createdAfter,
        @Nullable String text) {
    public static UserFilter parse(
            @Nullable String email, @Nullable String state, @Nullable String createdAfter, @Nullable String text) {
        // No address holds a space, so one inside it is a plus tag that the client left unescaped.
        return new UserFilter(
                email == null ? null : Identifier.of(email.strip().replace(' ', '+')),
                state == null ? null : Choice.parse(UserState.class, "state", state),
                createdAfter == null ? null : Input.time("created_after", createdAfter),
                Input.optionalLine("q", text, 256));
    }
}
