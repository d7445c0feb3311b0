package dev.gatebook.rest.inbound.accounts.mobile;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.passwordless.CodeSending;
import dev.gatebook.application.authentication.passwordless.CodeSignIn;
import dev.gatebook.application.authentication.passwordless.OneTimeCodeRequest;
import dev.gatebook.application.oauth.guest.GuestGrant;
import dev.gatebook.application.oauth.refresh.SurfaceRefresh;
import dev.gatebook.application.oauth.token.MobileLogout;
import dev.gatebook.application.oauth.token.RevocationList;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.CookieDomains;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@RestController
class MobileController {
    record Completion(@Nullable Secret state, @Nullable Secret otp) {}

    record SteadyRefresh(
            @Nullable Secret refreshToken, @Nullable String clientId) {}

    record Leaving(
            @Nullable Secret refreshToken,
            @Nullable String logoutType,
            @Nullable String clientId) {}

    private final CodeSending sending;
    private final CodeSignIn codes;
    private final SurfaceRefresh tokens;
    private final MobileLogout logout;
    private final GuestGrant guests;
    private final RevocationList revocations;
    private final MobileReplies replies;

    MobileController(
            CodeSending sending,
            CodeSignIn codes,
            SurfaceRefresh tokens,
            MobileLogout logout,
            GuestGrant guests,
            RevocationList revocations,
            MobileReplies replies) {
        this.sending = sending;
        this.codes = codes;
        this.tokens = tokens;
        this.logout = logout;
        this.guests = guests;
        this.revocations = revocations;
        this.replies = replies;
    }

    @PublicRoute
    @PostMapping("/v2/passwordless/init")
    Mono<CodeSending.Status> initPasswordless(RequestContext context, @RequestBody OneTimeCodeRequest body) {
        return sending.order(context, MobileSurface.POLICY, body);
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/v2/passwordless/complete")
    Mono<MobileReplies.Completed> completePasswordless(
            RequestContext context, ServerWebExchange exchange, @RequestBody Completion body) {
        return codes.complete(context, MobileSurface.POLICY, body.state(), body.otp())
                .map(outcome -> replies.of(exchange, outcome.orRefuse()));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/v2/refresh-token")
    Mono<MobileReplies.AccessOnly> refreshSteady(
            RequestContext context,
            ServerWebExchange exchange,
            @RequestBody(required = false) @Nullable SteadyRefresh body) {
        SteadyRefresh sent = requireNonNullElse(body, new SteadyRefresh(null, null));
        return tokens.refresh(
                        context,
                        MobileSurface.POLICY,
                        MobileReplies.refreshToken(exchange, sent.refreshToken()),
                        sent.clientId())
                .map(fresh -> replies.accessOnly(exchange, context.tenant(), fresh));
    }

    /** The body is required, so that another site's form cannot log anyone out by their cookie. */
    @PublicRoute
    @PostMapping("/v2/logout")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> logOutMobile(RequestContext context, ServerWebExchange exchange, @RequestBody Leaving body) {
        return Mono.defer(() -> logout.logOut(
                        context,
                        MobileSurface.POLICY,
                        MobileReplies.refreshToken(exchange, body.refreshToken()),
                        body.logoutType(),
                        body.clientId()))
                .then(Mono.<Void>fromRunnable(() -> replies.clear(exchange, context.tenant())))
                .onErrorResume(
                        Refusal.class,
                        refusal -> refusal.code().equals("invalid_grant") || "refresh_token".equals(refusal.field())
                                ? logout.signOff(context, MobileReplies.cookie(exchange, CookieDomains.SSO))
                                        .then(Mono.fromRunnable(() -> replies.clear(exchange, context.tenant())))
                                        .then(Mono.error(refusal))
                                : Mono.error(refusal));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/v1/guest/login")
    Mono<MobileReplies.AccessOnly> logInGuest(
            RequestContext context, ServerWebExchange exchange, @RequestBody GuestGrant.Order body) {
        return guests.issue(context, MobileSurface.POLICY, body)
                .map(issued -> replies.accessOnly(exchange, context.tenant(), issued));
    }

    @PublicRoute
    @GetMapping("/revocations")
    Mono<RevocationList.Revoked> listRevocations(
            RequestContext context, @RequestParam(required = false) @Nullable String from) {
        return revocations.since(context, from);
    }
}
