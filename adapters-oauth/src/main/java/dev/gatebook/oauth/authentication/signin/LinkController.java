package dev.gatebook.oauth.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.mfa.MfaAttempt;
import dev.gatebook.application.authentication.mfa.OpenMfaAttempts;
import dev.gatebook.application.authentication.passwordless.MagicLinks;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.surface.OAuthSurface;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The pages that a magic link and an enrollment_url lead to. Opening one spends nothing. */
@RestController
class LinkController {
    static final String ENROL = "/enroll";
    private static final String TOKEN = "token";

    private final MagicLinks links;
    private final OpenMfaAttempts attempts;
    private final Applications applications;
    private final SignInContexts signInContexts;
    private final EnrolmentForm enrolment;
    private final ChallengeForm challenges;
    private final BrowserSession browser;

    LinkController(
            MagicLinks links,
            OpenMfaAttempts attempts,
            Applications applications,
            SignInContexts signInContexts,
            EnrolmentForm enrolment,
            ChallengeForm challenges,
            BrowserSession browser) {
        this.links = links;
        this.attempts = attempts;
        this.applications = applications;
        this.signInContexts = signInContexts;
        this.enrolment = enrolment;
        this.challenges = challenges;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping("/magic-link")
    @Takes(name = TOKEN, required = true, about = "From the mailed link.")
    Mono<ResponseEntity<String>> magicLinkPage(RequestContext context, ServerWebExchange exchange) {
        String token = Parameters.ofQuery(exchange).required(TOKEN);
        return links.read(context.tenant(), Surface.OAUTH, new Secret(token)).map(link -> {
            Map<String, String> hidden =
                    new HashMap<>(requireNonNull(link.purpose().value()));
            String path = requireNonNull(hidden.remove(PasswordlessForm.PATH));
            hidden.put(PasswordlessForm.LINK_TOKEN, token);
            return new FormPage(
                            browser.form(exchange, context.tenant(), path, hidden),
                            Text.of("common.sign_in"),
                            Text.of("common.as_user")
                                    .with(
                                            "name",
                                            String.valueOf(
                                                    Value.textOf(link.sentTo().value()))),
                            List.of(),
                            Text.of("common.continue"),
                            Map.of())
                    .show(null);
        });
    }

    @PublicRoute
    @GetMapping(ENROL)
    @Takes(name = TOKEN, required = true, about = "From the enrollment_url of a sign-in.")
    Mono<ResponseEntity<String>> enrolmentPage(RequestContext context, ServerWebExchange exchange) {
        String token = Parameters.ofQuery(exchange).required(TOKEN);
        return attemptOf(context, token)
                .map(attempt ->
                        enrolment.choices(pageRequestOf(context, exchange, Map.of(TOKEN, token)), attempt, null));
    }

    @PublicRoute
    @PostMapping(ENROL)
    @Takes(name = TOKEN, about = "A hidden field of the page, unless it has a challenge_id.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @TakesSteps
    Mono<ResponseEntity<String>> enrolOnPage(RequestContext context, ServerWebExchange exchange) {
        return browser.ownForm(exchange, context.tenant()).flatMap(form -> {
            String token = form.first(TOKEN);
            if (token != null) {
                return attemptOf(context, token)
                        .flatMap(attempt -> enrolment.submit(
                                pageRequestOf(context, exchange, Map.of(TOKEN, token)), attempt, form));
            }
            SignInPageRequest pageRequest = pageRequestOf(context, exchange, Map.of());
            return applications
                    .builtIn(context.tenantId())
                    .flatMap(client -> signInContexts.hosted(
                            context, OAuthSurface.POLICY, client, browser.ticket(exchange, context.tenant())))
                    .flatMap(signInContext -> challenges.submit(pageRequest, signInContext, form))
                    .flatMap(turn -> turn.then(
                            pageRequest,
                            session -> Mono.just(
                                    Pages.notice(context, Text.of("sign_up.done"), Text.of("sign_in.done")))));
        });
    }

    /** Its forms are bound to this tenant, so the challenge must be too. */
    private Mono<MfaAttempt> attemptOf(RequestContext context, String token) {
        return attempts.ofJsonSurface(context, new Secret(token))
                .filter(attempt -> attempt.signInContext().tenant().id().equals(context.tenantId()))
                .switchIfEmpty(Mono.error(Challenges.INVALID));
    }

    private SignInPageRequest pageRequestOf(
            RequestContext context, ServerWebExchange exchange, Map<String, String> hidden) {
        return new SignInPageRequest(context, exchange, browser, ENROL, hidden);
    }
}
