package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.Choice;

/** What can be done to an application as a whole. */
public enum ApplicationTransition implements Choice {
    DISABLE,
    ENABLE,
    DELETE
}
