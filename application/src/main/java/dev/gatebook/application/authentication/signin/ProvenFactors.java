package dev.gatebook.application.authentication.signin;

import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** What a sign-in has proved so far, and the contact that a link or code has reached for it. */
public record ProvenFactors(
        @StoredAs("authentication") Authentication authentication,
        @StoredAs("contact") @Nullable Identifier contact) {
    public static ProvenFactors of(Authentication authentication) {
        return new ProvenFactors(authentication, null);
    }
}
