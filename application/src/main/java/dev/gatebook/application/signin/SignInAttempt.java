package dev.gatebook.application.signin;

import dev.gatebook.domain.shared.Input;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.user.Identifier;
import dev.gatebook.domain.user.PasswordPolicy;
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
