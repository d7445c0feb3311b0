package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.value.Choice;

/** Signing out ends the session alone; revoking it also ends the offline families that started in it. */
public enum SessionState implements Choice {
    ACTIVE,
    SIGNED_OUT,
    REVOKED
}
