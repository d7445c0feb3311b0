package dev.gatebook.application.directory.factor;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import org.jspecify.annotations.Nullable;

/** What a person gives for a factor: a code, or a WebAuthn credential as JSON. */
public record FactorResponse(
        @Nullable Secret code, @Nullable Secret credential) {
    Secret requireCode() {
        return new Secret(Input.line("code", Value.textOf(code), 64));
    }

    Secret requireCredential() {
        return Input.required("credential", credential);
    }
}
