package dev.gatebook.oauth.accounts.account;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.oauth.admission.BrowserSessionAuthenticator;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.signin.SignInForm;
import dev.gatebook.oauth.authentication.signin.TakesSteps;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.net.URI;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The way in to the account page and the console, and back to where the browser came from. */
@RestController
class AccountSignIn {

    static final String ACCOUNT = "/account";
    private static final String SIGN_IN = "/account/sign-in";
    private static final String NEXT = "next";
    /** In place of a page of the console: the account page, where a change waits to be repeated. */
    static final String AGAIN = "again";

    private static final Pattern CONSOLE = Pattern.compile("/console([/?][\\w.~%/?=&+:*-]{0,1000})?");

    private final BrowserSessionAuthenticator authenticator;
    private final Applications applications;
    private final SignInForm signInForm;
    private final BrowserSession browser;

    AccountSignIn(
            BrowserSessionAuthenticator authenticator,
            Applications applications,
            SignInForm signInForm,
            BrowserSession browser) {
        this.authenticator = authenticator;
        this.applications = applications;
        this.signInForm = signInForm;
        this.browser = browser;
    }

    /** Someone who is signed in is asked for their second factor, or else for their password again. */
    @PublicRoute
    @GetMapping(SIGN_IN)
    @Takes(name = NEXT, about = "In the tenant system, a page of the console to go on to.")
    Mono<ResponseEntity<String>> ownSignInPage(RequestContext context, ServerWebExchange exchange) {
        return purpose(context, Parameters.ofQuery(exchange))
                .flatMap(purpose -> person(context, exchange)
                        .flatMap(person ->
                                !purpose.hidden().getOrDefault(NEXT, "").startsWith("/console")
                                                && !person.account().hasFactor()
                                        ? Mono.just(signInForm.page(
                                                context,
                                                exchange,
                                                purpose,
                                                person.account().name().value(),
                                                null))
                                        : signInForm.stepUp(context, exchange, purpose, person.session()))
                        .switchIfEmpty(
                                Mono.fromSupplier(() -> signInForm.page(context, exchange, purpose, null, null))));
    }

    @PublicRoute
    @PostMapping(SIGN_IN)
    @TakesSteps
    @Takes(name = NEXT, about = "A hidden field of the page.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = "email", about = "An email address, a phone number or a username.")
    @Takes(name = "password", about = "The account's password.")
    Mono<ResponseEntity<String>> signInForOwnPages(RequestContext context, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange)
                .flatMap(form -> purpose(context, form)
                        .flatMap(purpose -> signInForm.submit(
                                context,
                                exchange,
                                purpose,
                                form,
                                session -> Mono.just(Pages.redirect(
                                        exchange,
                                        URI.create(placeAfter(
                                                context, purpose.hidden().get(NEXT))))))));
    }

    /** Runs a step for whoever is signed in. Anyone else, and anyone who must step up, goes to the sign-in first. Any of the scopes will do, and signing out needs none. */
    Mono<ResponseEntity<String>> enter(
            RequestContext context,
            ServerWebExchange exchange,
            String scopes,
            Function<BrowserSessionAuthenticator.Person, Mono<ResponseEntity<String>>> step) {
        return person(context, exchange)
                .delayUntil(person -> scopes.isEmpty() ? Mono.empty() : permit(person, scopes))
                .flatMap(step)
                .onErrorResume(
                        AccountSignIn::needsStepUp,
                        failure -> Mono.just(browser.sendTo(
                                exchange,
                                context.tenant(),
                                SIGN_IN,
                                Parameters.of(Map.of()).with(NEXT, AGAIN))))
                .switchIfEmpty(Mono.fromSupplier(
                        () -> Pages.redirect(exchange, URI.create(browser.pathOf(context.tenant(), SIGN_IN)))));
    }

    static boolean needsStepUp(Throwable failure) {
        return failure instanceof Refusal refusal && refusal.code().equals(Authentication.NEEDS_SECOND_FACTOR.code());
    }

    private Mono<Void> permit(BrowserSessionAuthenticator.Person person, String scopes) {
        person.context().caller().requireAny(Scope.split(scopes));
        return authenticator.requireFlowPassed(person).then(authenticator.stillHere(person));
    }

    private Mono<BrowserSessionAuthenticator.Person> person(RequestContext context, ServerWebExchange exchange) {
        return authenticator.recognize(context.request(), context.tenant(), browser.ticket(exchange, context.tenant()));
    }

    private Mono<SignInForm.Purpose> purpose(RequestContext context, Parameters sent) {
        String next = requireNonNullElse(sent.first(NEXT), "");
        boolean console = context.tenant().slug().equals(Slug.SYSTEM) && next.startsWith("/console");
        Map<String, String> hidden = console
                ? Map.of(
                        NEXT,
                        CONSOLE.matcher(next).matches() && !next.matches(".*(\\.\\.|%2[eE]|%(?!\\p{XDigit}{2})).*")
                                ? next
                                : "/console")
                : next.equals(AGAIN) ? Map.of(NEXT, AGAIN) : Map.of();
        return applications
                .builtIn(context.tenantId())
                .map(client -> new SignInForm.Purpose(
                        SIGN_IN,
                        hidden,
                        client,
                        console ? Text.of("destination.console") : Text.of("destination.account"),
                        console ? null : "/sign-up"));
    }

    private String placeAfter(RequestContext context, @Nullable String next) {
        String account = browser.pathOf(context.tenant(), ACCOUNT);
        return next == null ? account : next.equals(AGAIN) ? account + "?" + AGAIN + "=1" : next;
    }
}
