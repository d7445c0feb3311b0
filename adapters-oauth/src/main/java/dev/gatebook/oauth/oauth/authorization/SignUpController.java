package dev.gatebook.oauth.oauth.authorization;

import dev.gatebook.application.authentication.registration.SelfSignUp;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.authentication.signin.SignInForm;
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
import reactor.core.publisher.Mono;

/** Sign-up, on the way to an application or by itself. */
@RestController
class SignUpController {
    private final SelfSignUp selfSignUp;
    private final Applications applications;
    private final CodeFlows flows;
    private final SignInForm signInForm;
    private final BrowserSession browser;

    SignUpController(
            SelfSignUp selfSignUp,
            Applications applications,
            CodeFlows flows,
            SignInForm signInForm,
            BrowserSession browser) {
        this.selfSignUp = selfSignUp;
        this.applications = applications;
        this.flows = flows;
        this.signInForm = signInForm;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping(CodeFlows.SIGN_UP)
    @Takes(name = CodeFlows.REQUEST_FIELD, about = "From the link on the sign-in page.")
    Mono<ResponseEntity<String>> signUpPage(RequestContext context, ServerWebExchange exchange) {
        SelfSignUp.requireOpen(context.tenant());
        Parameters query = Parameters.ofQuery(exchange);
        return query.first(CodeFlows.REQUEST_FIELD) == null
                ? Mono.just(page(context, exchange, null, query).show(SignInExtras.NONE.withCaptcha(context), null))
                : flows.resume(
                        context,
                        exchange,
                        query,
                        flow -> Mono.just(page(context, exchange, flow, query)
                                .show(SignInExtras.NONE.withCaptcha(context), null)));
    }

    @PublicRoute
    @PostMapping(CodeFlows.SIGN_UP)
    @Takes(name = CodeFlows.REQUEST_FIELD, about = "A hidden field of the page.")
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = "name", about = "The person's name.")
    @Takes(name = "email", required = true, about = "Gets a link to verify it.")
    @Takes(name = "password", required = true, about = "Held to the tenant's policy.")
    Mono<ResponseEntity<String>> signUpOnPage(RequestContext context, ServerWebExchange exchange) {
        return Parameters.ofForm(exchange)
                .flatMap(form -> form.first(CodeFlows.REQUEST_FIELD) == null
                        ? applications
                                .builtIn(context.tenantId())
                                .flatMap(client ->
                                        submit(context, exchange, SignInForm.Purpose.ofNewUser(client), null, form))
                        : flows.resume(
                                context,
                                exchange,
                                form,
                                flow -> submit(context, exchange, flow.purpose(), flow, form)));
    }

    private Mono<ResponseEntity<String>> submit(
            RequestContext context,
            ServerWebExchange exchange,
            SignInForm.Purpose purpose,
            CodeFlows.@Nullable Flow flow,
            Parameters form) {
        return signInForm.enter(
                context,
                exchange,
                purpose,
                form,
                signInContext -> selfSignUp.signUp(
                        signInContext,
                        NewUser.ofPerson(form.first("email"), form.secret("password"), form.first("name"), null, null)),
                session -> flow == null
                        ? Mono.just(Pages.notice(context, Text.of("sign_up.done"), Text.of("email.link_sent")))
                        : flows.afterSignIn(flow, session),
                refusal -> page(context, exchange, flow, form).show(SignInExtras.NONE.withCaptcha(context), refusal));
    }

    private FormPage page(
            RequestContext context, ServerWebExchange exchange, CodeFlows.@Nullable Flow flow, Parameters typed) {
        TenantContext tenant = context.tenant();
        return new FormPage(
                browser.form(
                        exchange,
                        tenant,
                        CodeFlows.SIGN_UP,
                        flow == null ? Map.of() : flow.purpose().hidden()),
                Text.of("sign_up.title"),
                flow == null
                        ? Text.of("sign_up.at_tenant").with("brand", tenant.name())
                        : Text.of("sign_up.continue_to")
                                .with("destination", flow.purpose().label()),
                List.of(
                        FormPage.Field.name(typed.first("name")),
                        FormPage.Field.email(typed.first("email")),
                        FormPage.Field.newPassword(Text.of("field.password"), tenant)),
                Text.of("sign_up.button"),
                flow == null
                        ? Map.of()
                        : Map.of(
                                Text.of("sign_up.sign_in_instead"),
                                browser.pathOf(tenant, flow.pathTo(CodeFlows.SIGN_IN))));
    }
}
