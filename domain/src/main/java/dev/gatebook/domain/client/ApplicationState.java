package dev.gatebook.domain.client;

import dev.gatebook.domain.shared.Choice;

public enum ApplicationState implements Choice {
    ENABLED,
    DISABLED
}
