package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import org.jspecify.annotations.Nullable;

/** Why a provider's answer gave no sign-in. The text is the code in the ledger and on the page. */
public enum SsoFailure implements Choice {
    UPSTREAM_UNAVAILABLE("The identity provider is not answering. Try again shortly."),
    UPSTREAM_REFUSED("The identity provider did not sign you in."),
    INVALID_STATE("This sign-in has expired, was already used, or began in another browser. Start again."),
    INVALID_RESPONSE("The identity provider's answer cannot be read."),
    INVALID_ID_TOKEN("The identity provider's ID token is not valid."),
    DTD_FORBIDDEN("The SAML message has a DTD."),
    ENCRYPTED_ASSERTION("The SAML assertion is encrypted. Turn encryption off at the identity provider."),
    UNSIGNED_ASSERTION("The SAML assertion is not signed."),
    INVALID_SIGNATURE(
            "The SAML assertion's signature is not one of the identity provider's certificates, with SHA-256 or better."),
    WRONG_ISSUER("The answer is from another identity provider."),
    WRONG_AUDIENCE("The SAML assertion is for another service."),
    WRONG_RECIPIENT("The SAML assertion is for another address."),
    WRONG_TIME("The SAML assertion has expired, or is not valid yet. Check the identity provider's clock."),
    WRONG_IN_RESPONSE_TO("The SAML assertion does not answer a sign-in that began here."),
    REPLAYED("The SAML assertion has been used before."),
    STALE_SIGN_IN("A fresh sign-in was asked for, and the identity provider gave an earlier one."),
    NO_SUBJECT("The identity provider gave no lasting id for you."),
    NO_EMAIL("The identity provider gave no email address for you."),
    NO_ACCOUNT("You have no account here, and this way of signing in makes none."),
    CONNECTION_DISABLED("This way of signing in is off.");

    private final String message;

    SsoFailure(String message) {
        this.message = message;
    }

    public Refusal refusal() {
        Refusal refusal = new Refusal(
                this == UPSTREAM_UNAVAILABLE ? Refusal.Kind.UNAVAILABLE : Refusal.Kind.MALFORMED, value(), message);
        return switch (this) {
            case UPSTREAM_REFUSED -> refusal.shownAs(Text.of("refusal.upstream_refused"));
            case INVALID_STATE -> refusal.shownAs(Text.of("refusal.invalid_state"));
            default -> refusal;
        };
    }

    /** With the provider's own error code, if that looks like one. */
    public Refusal refusal(@Nullable String upstreamError) {
        return upstreamError != null && upstreamError.matches("[\\w.:-]{1,100}")
                ? refusal().carrying(SsoEvent.UPSTREAM_ERROR, upstreamError)
                : refusal();
    }
}
