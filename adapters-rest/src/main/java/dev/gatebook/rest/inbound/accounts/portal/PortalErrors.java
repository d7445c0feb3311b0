package dev.gatebook.rest.inbound.accounts.portal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.oauth.admission.AccessTokenAuthenticator;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The portal's error body, with its own statuses and words for some refusals. */
public final class PortalErrors {
    /** The detail is a sentence, or for an invalid field a list of one problem. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record PortalError(
            Object detail,
            String code,
            @Nullable String challengeId,
            @Nullable Object factors,
            @Nullable String resetToken,
            @Nullable String enrollmentUrl,
            @Nullable String provider,
            @Nullable String siteKey) {}

    record Problem(List<String> loc, String msg, String type) {}

    public record Reply(int status, PortalError body) {}

    private static final Map<String, String> FIELDS = Map.of("current", "current_password", "next", "new_password");

    private PortalErrors() {}

    public static Reply of(String route, Refusal refusal) {
        boolean staff = route.startsWith("/api/v1/auth/");
        return switch (refusal.code()) {
            case "invalid_credentials", "account_locked" ->
                route.endsWith("/change-password")
                        ? reply(refusal.field() == null ? 403 : 400, refusal.getMessage(), refusal)
                        : reply(401, "Invalid email or password, or account is locked", refusal);
            case "account_disabled" -> reply(staff ? 401 : 403, "Account is deactivated", refusal);
            case "invalid_grant" -> reply(401, "Invalid or expired refresh token", refusal);
            case "invalid_link" -> reply(400, "Invalid or expired reset token", refusal);
            case "tenant_not_active" -> reply(staff ? 403 : 404, refusal.getMessage(), refusal);
            case "invalid_token" ->
                reply(
                        401,
                        "token_expired".equals(refusal.carried(AccessTokenAuthenticator.REASON))
                                ? "Token has expired"
                                : refusal.getMessage(),
                        refusal);
            default ->
                refusal.kind() == Refusal.Kind.INVALID
                        ? invalid(route, refusal)
                        : reply(refusal.kind().status(), refusal.getMessage(), refusal);
        };
    }

    private static Reply invalid(String route, Refusal refusal) {
        if (route.startsWith("/api/v1/customers/")) {
            return reply(400, refusal.getMessage(), refusal);
        }
        String field = requireNonNullElse(refusal.field(), "");
        String named = field.equals("password") && route.contains("reset")
                ? "new_password"
                : FIELDS.getOrDefault(field, field);
        return reply(
                422,
                List.of(new Problem(
                        named.isEmpty() ? List.of("body") : List.of("body", named),
                        refusal.getMessage(),
                        "value_error")),
                refusal);
    }

    private static Reply reply(int status, Object detail, Refusal refusal) {
        return new Reply(
                status,
                new PortalError(
                        detail,
                        refusal.code(),
                        refusal.carried(Challenges.ID),
                        refusal.carried().get("factors"),
                        refusal.carried("reset_token"),
                        refusal.carried("enrollment_url"),
                        refusal.carried("provider"),
                        refusal.carried("site_key")));
    }
}
