package dev.gatebook.application.authentication.signin;

import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;

public record SignInAttempt(Identifier identifier, Secret password) {
    public static SignInAttempt parse(@Nullable String identifier, @Nullable Secret password) {
        Identifier named = Identifier.of(Input.line("email", identifier, 320));
        Secret presented =
                Input.required("password", password == null || password.value().isEmpty() ? null : password);
        PasswordPolicy.requireHashable(presented);
        return new SignInAttempt(named, presented);
    }
}
