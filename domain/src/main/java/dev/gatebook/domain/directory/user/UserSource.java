package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.value.Choice;

/** How an account came to be. */
public enum UserSource implements Choice {
    ADMIN,
    FIRST_RUN,
    SIGN_UP,
    PASSWORDLESS,
    INVITATION,
    FEDERATION,
    IMPORT,
    LOOKUP
}
