package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.domain.authentication.federation.UpstreamPerson;
import dev.gatebook.domain.directory.user.IdentityEvent;
import dev.gatebook.domain.shared.value.Secret;

/** Someone whom a provider has vouched for, with the token that the browser showed for it. */
record VouchedPerson(SignInContext signInContext, Secret token, StoredConnection connection, UpstreamPerson person) {
    IdentityEvent.Identity identity() {
        return new IdentityEvent.Identity(connection.keyOf(signInContext.tenant(), person), person.subject());
    }
}
