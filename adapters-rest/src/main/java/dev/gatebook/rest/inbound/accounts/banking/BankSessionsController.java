package dev.gatebook.rest.inbound.accounts.banking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAlias;
import dev.gatebook.application.accounts.banking.BankSignIn;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.oauth.refresh.ActingRoleRefresh;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v2.1")
class BankSessionsController {
    record AdminCredentials(
            @Nullable String username,
            @Nullable Secret password,
            @Nullable String tenantId,
            @JsonAlias("captcha_token") @Nullable Secret captchaToken)
            implements CamelCase {}

    /** Only the id and the trust token are read. The user agent that binds is the request's own. */
    record DeviceInfo(
            @Nullable String deviceId,
            @Nullable String platform,
            @Nullable String userAgent,
            @Nullable Secret trustToken)
            implements CamelCase {}

    record CustomerCredentials(
            @Nullable String username,
            @Nullable Secret password,
            @Nullable String tenantId,
            @Nullable DeviceInfo deviceInfo,
            @JsonAlias("captcha_token") @Nullable Secret captchaToken)
            implements CamelCase {}

    record KeyedCredentials(
            @Nullable String username,
            @Nullable Secret password,
            @Nullable Secret tenantKey,
            @Nullable Secret tenantSecret,
            @JsonAlias("captcha_token") @Nullable Secret captchaToken)
            implements CamelCase {}

    record BankRefresh(
            @Nullable Secret refreshToken, @Nullable String customerId) implements CamelCase {}

    record BankTokens(Secret accessToken, Secret refreshToken, long expiresIn) implements CamelCase {}

    record BankLogout(
            @Nullable String sessionId,
            @Nullable Boolean revokeAllSessions,
            @Nullable String reason) implements CamelCase {}

    record BankLoggedOut(String status, int sessionsRevoked, String message) implements CamelCase {}

    record SessionDeleted(boolean success, String sessionId, Instant deletedAt) implements CamelCase {}

    private final BankSignIn signIn;
    private final ActingRoleRefresh tokens;
    private final BankingReplies replies;

    BankSessionsController(BankSignIn signIn, ActingRoleRefresh tokens, BankingReplies replies) {
        this.signIn = signIn;
        this.tokens = tokens;
        this.replies = replies;
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/auth/admin/login")
    Mono<One<BankingReplies.AdminLogin>> logInBankAdmin(RequestContext context, @RequestBody AdminCredentials body) {
        return signIn.asAdmin(
                        context.withCaptcha(body.captchaToken()),
                        BankingSurface.POLICY,
                        attempt(body.username(), body.password()),
                        body.tenantId())
                .map(outcome -> BankingReplies.ofAdmin(outcome.orRefuse()));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/auth/customer/login")
    Mono<One<BankingReplies.BoundLogin>> logInBankCustomer(
            RequestContext context, @RequestBody CustomerCredentials body) {
        DeviceInfo device = requireNonNullElse(body.deviceInfo(), new DeviceInfo(null, null, null, null));
        return signIn.asCustomer(
                        context.withCaptcha(body.captchaToken()),
                        BankingSurface.POLICY,
                        attempt(body.username(), body.password()),
                        body.tenantId(),
                        device.deviceId(),
                        device.trustToken())
                .map(outcome -> BankingReplies.ofCustomer(outcome.orRefuse()));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/customer/individual/{customerId}/users/{userId}/sessions")
    Mono<BankingReplies.Wrapped<BankingReplies.KeyedLogin>> createIndividualSession(
            RequestContext context,
            @PathVariable String customerId,
            @PathVariable String userId,
            @RequestBody KeyedCredentials body) {
        return withKeys(context, ActingRole.Kind.INDIVIDUAL, customerId, userId, body);
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/admin/organization/{organizationId}/users/{userId}/sessions")
    Mono<BankingReplies.Wrapped<BankingReplies.KeyedLogin>> createAdminSession(
            RequestContext context,
            @PathVariable String organizationId,
            @PathVariable String userId,
            @RequestBody KeyedCredentials body) {
        return withKeys(context, ActingRole.Kind.ORGANIZATION_ADMIN, organizationId, userId, body);
    }

    @RequiresScope({"me:sessions", "me:write"})
    @DeleteMapping("/customer/individual/{customerId}/users/{userId}/sessions/{sessionId}")
    Mono<BankingReplies.Wrapped<SessionDeleted>> deleteIndividualSession(
            RequestContext context,
            @PathVariable String customerId,
            @PathVariable String userId,
            @PathVariable String sessionId) {
        return signIn.endSession(context, customerId, userId, sessionId)
                .map(time -> new BankingReplies.Wrapped<>(
                        200, "Session deleted successfully", new SessionDeleted(true, sessionId, time)));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/auth/refresh")
    Mono<One<BankTokens>> refreshBank(RequestContext context, @RequestBody BankRefresh body) {
        return tokens.refresh(
                        context,
                        BankingSurface.POLICY,
                        any -> true,
                        Input.required("refreshToken", body.refreshToken()),
                        body.customerId())
                .map(fresh -> new One<>(new BankTokens(
                        fresh.accessToken(), requireNonNull(fresh.refresh()).token(), fresh.expiresIn())));
    }

    @RequiresScope({"me:sessions", "me:write"})
    @PostMapping("/auth/logout")
    Mono<One<BankLoggedOut>> logOutBank(
            RequestContext context, @RequestBody(required = false) @Nullable BankLogout body) {
        return signIn.logOut(
                        context,
                        body == null ? null : body.sessionId(),
                        body != null && Boolean.TRUE.equals(body.revokeAllSessions()))
                .map(count -> new One<>(new BankLoggedOut("SUCCESS", count, "Successfully logged out")));
    }

    private Mono<BankingReplies.Wrapped<BankingReplies.KeyedLogin>> withKeys(
            RequestContext context, ActingRole.Kind kind, String customerId, String userId, KeyedCredentials body) {
        return signIn.withKeys(
                        context.withCaptcha(body.captchaToken()),
                        BankingSurface.POLICY,
                        kind,
                        attempt(body.username(), body.password()),
                        new BankSignIn.Keyed(customerId, userId, body.tenantKey(), body.tenantSecret()))
                .map(outcome -> replies.ofKeyed(outcome.orRefuse()));
    }

    private static SignInAttempt attempt(@Nullable String username, @Nullable Secret password) {
        return SignInAttempt.parse(Input.line("username", username, 320), password);
    }
}
