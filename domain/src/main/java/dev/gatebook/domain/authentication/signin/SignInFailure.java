package dev.gatebook.domain.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;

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
        Refusal refusal = new Refusal(kind, value(), message);
        return refusal.shownAs(
                switch (this) {
                    case INVALID_CREDENTIALS -> Text.of("refusal.invalid_credentials");
                    case INVALID_CODE -> Text.of("refusal.invalid_code");
                    case INVALID_PASSKEY -> Text.of("refusal.invalid_passkey");
                    case ACCOUNT_LOCKED -> Text.of("refusal.account_locked");
                    case ACCOUNT_DISABLED -> Text.of("refusal.account_disabled");
                    case ACCESS_DENIED -> Text.of("refusal.access_denied");
                    case ADDRESS_BLOCKED -> Text.of("refusal.address_blocked");
                    case CONTACT_NOT_VERIFIED -> Text.of("refusal.contact_not_verified");
                    case MFA_ENROLLMENT_REQUIRED, PASSWORD_CHANGE_REQUIRED -> refusal.text();
                });
    }
}
