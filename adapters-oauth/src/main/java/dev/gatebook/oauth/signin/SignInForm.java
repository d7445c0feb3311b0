package dev.gatebook.oauth.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.client.Client;
import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.application.signin.SignIn;
import dev.gatebook.application.signin.SignInAttempt;
import dev.gatebook.application.signin.SignInOutcome;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.oauth.page.Browser;
import dev.gatebook.oauth.page.Pages;
import dev.gatebook.oauth.page.SignInPage;
import dev.gatebook.oauth.protocol.Parameters;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@Component
public class SignInForm {
    /** Where the form posts, what it carries along, and what the person is signing in to. */
    public record Purpose(String path, Map<String, String> hidden, Client client, String label) {}

    private final SignIn signIn;
    private final Browser browser;

    SignInForm(SignIn signIn, Browser browser) {
        this.signIn = signIn;
        this.browser = browser;
    }

    public ResponseEntity<String> page(
            Call call,
            ServerWebExchange exchange,
            Purpose purpose,
            @Nullable String identifier,
            @Nullable Refusal problem) {
        TenantContext tenant = call.tenant();
        return Pages.form(
                "signIn",
                new SignInPage(
                        browser.form(exchange, tenant, purpose.path(), purpose.hidden()),
                        purpose.label(),
                        tenant.settings().flag(Setting.USERNAMES),
                        requireNonNullElse(identifier, ""),
                        Pages.sentence(problem)),
                problem);
    }

    /** A refused attempt shows the form again. A refusal from the next step is the caller's to show. */
    public Mono<ResponseEntity<String>> submit(
            Call call,
            ServerWebExchange exchange,
            Purpose purpose,
            Parameters form,
            Function<SessionRecord, Mono<ResponseEntity<String>>> next) {
        return Mono.defer(() -> attempt(call, exchange, purpose.client(), form))
                .map(session -> Mono.defer(() -> next.apply(session)))
                .onErrorResume(
                        Refusal.class,
                        refusal -> Mono.just(Mono.just(page(call, exchange, purpose, form.first("email"), refusal))))
                .flatMap(Function.identity());
    }

    private Mono<SessionRecord> attempt(Call call, ServerWebExchange exchange, Client client, Parameters form) {
        browser.requireOwnForm(exchange, call.tenant(), form);
        String password = form.first("password");
        SignInAttempt attempt = SignInAttempt.parse(
                Surface.OAUTH, client, form.first("email"), password == null ? null : new Secret(password));
        return signIn.withPassword(call, attempt, browser.ticket(exchange, call.tenant()))
                .map(SignInOutcome::orRefuse)
                .map(started -> {
                    browser.keepTicket(exchange, call.tenant(), started.ticket());
                    return started.session();
                });
    }
}
