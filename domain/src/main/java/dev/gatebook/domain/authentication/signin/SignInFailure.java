package dev.gatebook.domain.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;

/** Why a sign-in gave no session. The text is the error code on every surface. */
public enum SignInFailure implements Choice {
    INVALID_CREDENTIALS(Refusal.Kind.UNAUTHENTICATED, "The email or password is not right."),
    INVALID_CODE(Refusal.Kind.UNAUTHENTICATED, "That code is not right, or was already used."),
    INVALID_PASSKEY(Refusal.Kind.UNAUTHENTICATED, "That passkey does not open an account here."),
    ACCOUNT_LOCKED(Refusal.Kind.FORBIDDEN, "Too many failed attempts. Sign-in to this account is locked for a while."),
    ACCOUNT_DISABLED(Refusal.Kind.FORBIDDEN, User.DISABLED.getMessage()),
    ACCESS_DENIED(Refusal.Kind.FORBIDDEN, "This account may not sign in here."),
    ADDRESS_BLOCKED(ThreatFeed.BLOCKED.kind(), requireNonNull(ThreatFeed.BLOCKED.getMessage())),
    CONTACT_NOT_VERIFIED(Refusal.Kind.FORBIDDEN, "This contact must be verified before it opens the account."),
    MFA_ENROLLMENT_REQUIRED(Refusal.Kind.FORBIDDEN, "This account needs a second factor before it can sign in."),
    PASSWORD_CHANGE_REQUIRED(Refusal.Kind.FORBIDDEN, "This password must be changed before you can sign in.");

    private final Refusal.Kind kind;
    private final String message;

    SignInFailure(Refusal.Kind kind, String message) {
        this.kind = kind;
        this.message = message;
    }

    public Refusal refusal() {
        return new Refusal(kind, value(), message);
    }
}
