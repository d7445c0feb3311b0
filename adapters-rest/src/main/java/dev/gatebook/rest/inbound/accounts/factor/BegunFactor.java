package dev.gatebook.rest.inbound.accounts.factor;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.application.directory.factor.AuthenticatorApps;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorView;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options are those of {@code navigator.credentials.create}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record BegunFactor(
        FactorId factorId,
        FactorKind type,
        FactorView.Status status,
        AuthenticatorApps.@Nullable Setup totp,
        @Nullable String phoneNumber,
        @Nullable String email,
        @Nullable Map<String, Object> options,
        Instant expiresAt) {
    static BegunFactor of(Enrolments.Begun begun) {
        FactorView factor = begun.factor();
        return new BegunFactor(
                factor.id(),
                factor.type(),
                factor.status(),
                begun.totp(),
                factor.type() == FactorKind.SMS ? factor.sentTo() : null,
                factor.type() == FactorKind.EMAIL_OTP ? factor.sentTo() : null,
                begun.options(),
                begun.expiresAt());
    }
}
