package dev.gatebook.application.clients.client;

import dev.gatebook.domain.clients.client.ApplicationState;
import dev.gatebook.domain.clients.client.ApplicationType;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import org.jspecify.annotations.Nullable;

public record ApplicationFilter(
        @Nullable ApplicationType type,
        @Nullable ApplicationState state,
        @Nullable String text) {
    public static ApplicationFilter parse(@Nullable String type, @Nullable String state, @Nullable String text) {
        return new ApplicationFilter(
                type == null ? null : Choice.parse(ApplicationType.class, "type", type),
                state == null ? null : Choice.parse(ApplicationState.class, "state", state),
                Input.optionalLine("q", text, 256));
    }
}
