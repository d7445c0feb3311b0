package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;

/** What comes next in the browser. */
public sealed interface AuthorizationStep {
    record AskToSignIn() implements AuthorizationStep {}

    record AskToStepUp(SessionRecord session) implements AuthorizationStep {}

    /** The pass comes back with the answer. It proves that this sign-in served for this request and these scopes. */
    record AskForConsent(ConsentPrompt consentPrompt, Fingerprint pass) implements AuthorizationStep {}

    record ReturnCode(Secret code) implements AuthorizationStep {}
}
