package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;

public enum UserState implements Choice {
    ACTIVE,
    DISABLED,
    PENDING;

    /** The state of a new user. */
    public static UserState atFirst(@Nullable String text) {
        return text == null
                ? ACTIVE
                : Choice.find(UserState.class, text)
                        .filter(state -> state != PENDING)
                        .orElseThrow(() -> Refusal.invalid("state", "must be active or disabled"));
    }
}
