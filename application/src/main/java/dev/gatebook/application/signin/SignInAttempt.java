package dev.gatebook.application.signin;

import dev.gatebook.application.client.Client;
import dev.gatebook.domain.shared.Input;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.user.Identifier;
import dev.gatebook.domain.user.PasswordPolicy;
import org.jspecify.annotations.Nullable;

public record SignInAttempt(Surface surface, Client client, Identifier identifier, Secret password) {
    public static SignInAttempt parse(
            Surface surface, Client client, @Nullable String identifier, @Nullable Secret password) {
        Identifier named = Identifier.of(Input.line("email", identifier, 320));
        Secret presented =
                Input.required("password", password == null || password.value().isEmpty() ? null : password);
        PasswordPolicy.requireHashable(presented);
        return new SignInAttempt(surface, client, named, presented);
    }
}
