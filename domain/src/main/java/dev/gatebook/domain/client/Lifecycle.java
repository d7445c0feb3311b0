package dev.gatebook.domain.client;

import dev.gatebook.domain.shared.Choice;

/** What can be done to an application as a whole. */
public enum Lifecycle implements Choice {
    DISABLE,
    ENABLE,
    DELETE
}
