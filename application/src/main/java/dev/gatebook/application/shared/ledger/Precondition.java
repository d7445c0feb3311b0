package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.value.Value;

/** A rule that spans aggregates, as a condition on the projections. */
public record Precondition(Kind kind, String subject) {
    public enum Kind {
        /** Refuses the write, unless an earlier guard does. */
        NEVER(false),
        /** Always holds. Writes with the same subject take turns. */
        IN_TURN(true),
        USERS_AT_MOST(false),
        STAFF_AT_MOST(false),
        APPLICATIONS_AT_MOST(false),
        TENANT_ACTIVE(false),
        APPLICATION_ENABLED(false),
        APPLICATION_UNUSED(false),
        USER_EXISTS(false),
        USER_ACTIVE(false),
        USER_NOT_DELETED(false),
        /** The user exists. Writes that start their sessions, or count them, take turns by it. */
        USER_TAKEN_UP(true),
        PASSWORD_CURRENT(false),
        /** No new password is demanded of the user. */
        PASSWORD_SERVES(false),
        CONTACT_HELD(false),
        NO_FACTOR(false),
        FACTOR_ENROLLED(false),
        SESSIONS_NUMBER(false),
        INVITATION_OPEN(true),
        SESSION_ACTIVE(false),
        SESSION_NOT_REVOKED(false),
        FAMILY_LIVE(false),
        TOKEN_LIVE(true),
        STAFF_ABSENT(true),
        STAFF_PRESENT(true),
        STAFF_ROLE(false),
        BUNDLE_EXISTS(false),
        MEMBER_ABSENT(true),
        MEMBER_PRESENT(true),
        SCOPE_EXISTS(true),
        SCOPE_UNUSED(true),
        ROLE_NAME_FREE(true),
        GROUP_SLUG_FREE(true),
        CONNECTION_SLUG_FREE(true),
        CONNECTIONS_AT_MOST(true),
        CONNECTION_ENABLED(false),
        IDENTITY_FREE(true),
        IDENTITY_HELD(false),
        SLUG_FREE(true),
        EMAIL_FREE(true),
        PHONE_FREE(true),
        USERNAME_FREE(true);

        private final boolean claims;

        Kind(boolean claims) {
            this.claims = claims;
        }

        public Precondition of(Value subject) {
            return new Precondition(this, subject.value());
        }

        public Precondition of(Value first, Value second) {
            return new Precondition(this, first.value() + " " + second.value());
        }

        /** Whether a write that passes the guard may change what the next guard on the same subject finds. */
        public boolean claims() {
            return claims;
        }
    }
}
