package dev.gatebook.application.ledger;

import dev.gatebook.domain.shared.Value;

/** A rule that spans aggregates, as a condition on the projections. */
public record Guard(Kind kind, String subject) {
    public enum Kind {
        TENANT_ACTIVE,
        APPLICATION_ENABLED,
        USER_ACTIVE,
        SESSION_ACTIVE,
        SESSION_NOT_REVOKED,
        SLUG_FREE,
        EMAIL_FREE,
        PHONE_FREE,
        USERNAME_FREE;

        public Guard of(Value subject) {
            return new Guard(this, subject.value());
        }

        /** Whether a write that passes the guard takes the name for itself. */
        public boolean claims() {
            return this == SLUG_FREE || this == EMAIL_FREE || this == PHONE_FREE || this == USERNAME_FREE;
        }
    }
}
