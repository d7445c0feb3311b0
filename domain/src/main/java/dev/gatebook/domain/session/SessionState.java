package dev.gatebook.domain.session;

import dev.gatebook.domain.shared.Choice;

/** Signing out ends the session alone; revoking it also ends the offline families born from it. */
public enum SessionState implements Choice {
    ACTIVE,
    SIGNED_OUT,
    REVOKED
}
