package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.Choice;

public enum ApplicationState implements Choice {
    ENABLED,
    DISABLED
}
