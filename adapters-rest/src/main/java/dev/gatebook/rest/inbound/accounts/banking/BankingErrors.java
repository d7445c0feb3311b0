package dev.gatebook.rest.inbound.accounts.banking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.application.accounts.banking.BankSignIn;
import dev.gatebook.application.accounts.banking.BankStepUp;
import dev.gatebook.application.oauth.admission.AccessTokenAuthenticator;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The routes with ids in their path have one error body, and the others another. */
public final class BankingErrors {
    public record Reply(int status, Object body) {}

    public record BankingError(Failure error) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Failure(
            String code,
            String message,
            Map<String, Object> details,
            @Nullable String requiredAction,
            @Nullable String verificationId,
            String requestId,
            Instant timestamp)
            implements CamelCase {}

    public record SessionError(int code, String message, Map<String, @Nullable Object> data) {}

    /** They name one more step, and are spelt alike on every surface. */
    private static final Set<String> STEPS =
            Set.of("mfa_required", "mfa_enrollment_required", "password_change_required", "captcha_required");

    private record Named(int status, String code) {}

    private BankingErrors() {}

    public static boolean isWrapped(String route) {
        return route.startsWith("/api/v2.1/customer/individual/") || route.startsWith("/api/v2.1/admin/");
    }

    public static Reply of(String route, Refusal refusal, String requestId, Instant now) {
        Named named = nameOf(route, refusal);
        if (isWrapped(route)) {
            return wrapped(named, refusal);
        }
        Map<String, Object> details = detailsOf(refusal);
        if (refusal.carried().get(BankSignIn.LOCKED_UNTIL) instanceof Instant until && named.status() == 423) {
            details.putAll(Map.of(
                    "failedAttempts",
                    requireNonNull(refusal.carried().get(BankSignIn.ATTEMPTS)),
                    "lockedUntil",
                    until,
                    "unlockMethod",
                    "TIME_BASED"));
        }
        String verification = refusal.carried(BankStepUp.VERIFICATION_ID);
        return new Reply(
                named.status(),
                new BankingError(new Failure(
                        named.code(),
                        refusal.getMessage(),
                        details,
                        verification == null ? null : "VERIFY_2FA",
                        verification,
                        requestId,
                        now)));
    }

    private static Named nameOf(String route, Refusal refusal) {
        return switch (refusal.code()) {
            case "account_locked" -> new Named(isWrapped(route) ? 401 : 423, "ACCOUNT_LOCKED");
            case "account_disabled" -> new Named(403, "ACCOUNT_SUSPENDED");
            case "invalid_grant" -> new Named(401, "REFRESH_TOKEN_EXPIRED");
            case "invalid_code" -> new Named(422, "INVALID_2FA_CODE");
            case "invalid_challenge" -> new Named(422, "2FA_CODE_EXPIRED");
            case "rate_limit_exceeded", "resends_exhausted", CodeBudget.TOO_SOON -> new Named(429, "TOO_MANY_ATTEMPTS");
            case "invalid_token" ->
                new Named(
                        401,
                        switch (requireNonNullElse(refusal.carried(AccessTokenAuthenticator.REASON), "")) {
                            case "token_expired" -> "TOKEN_EXPIRED";
                            case "session_expired" -> "SESSION_EXPIRED";
                            default -> "INVALID_SESSION";
                        });
            default ->
                new Named(
                        refusal.kind() == Refusal.Kind.INVALID
                                ? 400
                                : refusal.kind().status(),
                        STEPS.contains(refusal.code())
                                ? refusal.code()
                                : refusal.code().toUpperCase(Locale.ROOT));
        };
    }

    private static Reply wrapped(Named named, Refusal refusal) {
        Map<String, Object> carried = refusal.carried();
        Map<String, @Nullable Object> data = new TreeMap<>(detailsOf(refusal));
        data.putAll(Map.of(
                "success",
                false,
                "errorCode",
                named.code(),
                "message",
                refusal.getMessage(),
                "errorType",
                switch (named.status()) {
                    case 400 -> "VALIDATION";
                    case 401 -> "AUTHENTICATION";
                    case 403 -> "AUTHORIZATION";
                    case 404 -> "NOT_FOUND";
                    default -> "ERROR";
                }));
        if (carried.containsKey(BankSignIn.ATTEMPTS)) {
            data.put("attempts", carried.get(BankSignIn.ATTEMPTS));
            data.put("maxAttempts", carried.get(BankSignIn.MAX_ATTEMPTS));
            data.put("lockoutTime", carried.get(BankSignIn.LOCKED_UNTIL));
        }
        if (carried.get(BankSignIn.LOCK_SECONDS) instanceof Integer seconds) {
            data.put("lockoutDuration", seconds % 60 == 0 ? seconds / 60 + " minutes" : seconds + " seconds");
        }
        String message = named.code().equals("ACCOUNT_LOCKED")
                ? "Account locked"
                : named.status() == 401 ? "Authentication failed" : refusal.getMessage();
        return new Reply(named.status(), new SessionError(named.status(), message, data));
    }

    private static Map<String, Object> detailsOf(Refusal refusal) {
        Map<String, Object> details = new TreeMap<>(refusal.carried());
        details.keySet()
                .removeAll(Set.of(
                        BankSignIn.ATTEMPTS,
                        BankSignIn.MAX_ATTEMPTS,
                        BankSignIn.LOCKED_UNTIL,
                        BankSignIn.LOCK_SECONDS,
                        BankStepUp.VERIFICATION_ID,
                        AccessTokenAuthenticator.REASON));
        if (refusal.field() != null) {
            details.put("field", refusal.field());
        }
        return details;
    }
}
