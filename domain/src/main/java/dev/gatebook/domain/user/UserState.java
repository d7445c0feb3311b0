package dev.gatebook.domain.user;

import dev.gatebook.domain.shared.Choice;

public enum UserState implements Choice {
    ACTIVE,
    DISABLED,
    PENDING
}
