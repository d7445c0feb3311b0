package dev.gatebook.oauth.accounts.account;

import dev.gatebook.application.accounts.invitation.InvitationAcceptance;
import dev.gatebook.application.accounts.invitation.InvitationSource;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.signin.SignInForm;
import dev.gatebook.oauth.authentication.signin.TakesSteps;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A newcomer chooses a password. Someone who has an account signs in to it. */
@RestController
class InvitationController {
    private static final String PATH = "/invitation";

    private final InvitationAcceptance acceptance;
    private final List<InvitationSource> sources;
    private final Applications applications;
    private final SignInForm signInForm;
    private final BrowserSession browser;

    InvitationController(
            InvitationAcceptance acceptance,
            List<InvitationSource> sources,
            Applications applications,
            SignInForm signInForm,
            BrowserSession browser) {
        this.acceptance = acceptance;
        this.sources = sources;
        this.applications = applications;
        this.signInForm = signInForm;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping(PATH)
    @TakesLink
    Mono<ResponseEntity<String>> invitationPage(RequestContext context, ServerWebExchange exchange) {
        String token = Parameters.ofQuery(exchange).required("token");
        return open(context, token)
                .zipWith(
                        applications.builtIn(context.tenantId()),
                        (open, client) -> open.account() == null
                                ? newcomersForm(context, exchange, open, token, null)
                                        .show(null)
                                : signInForm.page(
                                        context,
                                        exchange,
                                        purpose(open, client, token),
                                        open.email().value(),
                                        null));
    }

    @PublicRoute
    @PostMapping(PATH)
    @TakesLink
    @Takes(name = "name", about = "A newcomer's name.")
    @Takes(name = "email", about = "For an existing account.")
    @TakesSteps
    @Takes(name = "password", about = "The new account's password, or the existing one's.")
    Mono<ResponseEntity<String>> acceptInvitation(RequestContext context, ServerWebExchange exchange) {

        return Parameters.ofForm(exchange)
                .zipWith(applications.builtIn(context.tenantId()))
                .flatMap(found -> {
                    Parameters form = found.getT1();
                    String token = form.required("token");
                    return open(context, token)
                            .flatMap(open -> open.account() == null
                                    ? signInForm.enter(
                                            context,
                                            exchange,
                                            SignInForm.Purpose.ofNewUser(found.getT2()),
                                            form,
                                            signInContext -> acceptance.asNewUser(
                                                    signInContext, open, form.first("name"), form.secret("password")),
                                            session -> Mono.just(done(context, open)),
                                            newcomersForm(context, exchange, open, token, form.first("name"))::show)
                                    : signInForm.submit(
                                            context,
                                            exchange,
                                            purpose(open, found.getT2(), token),
                                            form,
                                            session -> acceptance
                                                    .asSignedIn(context, open, session)
                                                    .thenReturn(done(context, open))));
                });
    }

    private Mono<InvitationAcceptance.ValidInvitation> open(RequestContext context, String token) {
        return Flux.fromIterable(sources)
                .concatMap(source -> source.open(context, new Secret(token)))
                .next()
                .switchIfEmpty(Mono.defer(() -> acceptance.open(context, new Secret(token))));
    }

    private static ResponseEntity<String> done(RequestContext context, InvitationAcceptance.ValidInvitation open) {
        return Pages.notice(
                context, Text.of("invitation.welcome").with("place", open.place()), Text.of("invitation.accepted"));
    }

    private static SignInForm.Purpose purpose(InvitationAcceptance.ValidInvitation open, Client client, String token) {
        return new SignInForm.Purpose(
                PATH,
                Map.of("token", token),
                client,
                Text.of("destination.invitation").with("place", open.place()),
                null);
    }

    private FormPage newcomersForm(
            RequestContext context,
            ServerWebExchange exchange,
            InvitationAcceptance.ValidInvitation open,
            String token,
            @Nullable String name) {
        return new FormPage(
                browser.form(exchange, context.tenant(), PATH, Map.of("token", token)),
                Text.of("invitation.title").with("place", open.place()),
                Text.of("common.as_user").with("name", open.email().value()),
                List.of(
                        FormPage.Field.name(name),
                        FormPage.Field.newPassword(Text.of("field.password"), context.tenant())),
                Text.of("invitation.accept"),
                Map.of());
    }
}
