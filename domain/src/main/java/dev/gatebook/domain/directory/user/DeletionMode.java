package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.Choice;

/** A normal deletion leaves the user's history readable. The other erases what is personal in it. */
public enum DeletionMode implements Choice {
    NORMAL,
    GDPR
}
