package dev.gatebook.rest.inbound.accounts.embedded;

import dev.gatebook.application.directory.user.UniqueNames;
import dev.gatebook.domain.shared.value.Refusal;

/** This surface has the management error body, but its own names for some refusals. */
public final class EmbeddedErrors {
    private EmbeddedErrors() {}

    public static Refusal rename(Refusal refusal) {
        return switch (refusal.code()) {
            case UniqueNames.TAKEN -> as(refusal, refusal.kind(), refusal.field() + "_already_exists");
            case "password_policy_violation" -> as(refusal, refusal.kind(), "password_too_weak");
            case "email_invalid" -> as(refusal, refusal.kind(), "invalid_email");
            case "invalid_grant" -> as(refusal, Refusal.Kind.UNAUTHENTICATED, "invalid_refresh_token");
            default -> refusal;
        };
    }

    private static Refusal as(Refusal refusal, Refusal.Kind kind, String code) {
        return new Refusal(kind, code, refusal.getMessage(), refusal.field());
    }
}
