package dev.gatebook.oauth.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.client.Client;
import dev.gatebook.application.password.PasswordRecovery;
import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.application.signin.Door;
import dev.gatebook.application.signin.Doors;
import dev.gatebook.application.signin.SignIn;
import dev.gatebook.application.signin.SignInAttempt;
import dev.gatebook.application.signin.SignInOutcome;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.shared.Input;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.oauth.page.Browser;
import dev.gatebook.oauth.page.FormPage;
import dev.gatebook.oauth.page.Pages;
import dev.gatebook.oauth.page.SignInPage;
import dev.gatebook.oauth.protocol.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@Component
public class SignInForm {
    private static final String RESET_TOKEN = "reset_token";

    /** Where the form posts, what it carries along, what the person is signing in to, and where they could sign up instead. */
    public record Purpose(
            String path,
            Map<String, String> hidden,
            Client client,
            String label,
            @Nullable String signUpPath) {}

    private final Doors doors;
    private final SignIn signIn;
    private final PasswordRecovery recovery;
    private final Browser browser;

    SignInForm(Doors doors, SignIn signIn, PasswordRecovery recovery, Browser browser) {
        this.doors = doors;
        this.signIn = signIn;
        this.recovery = recovery;
        this.browser = browser;
    }

    public ResponseEntity<String> page(
            Call call,
            ServerWebExchange exchange,
            Purpose purpose,
            @Nullable String identifier,
            @Nullable Refusal problem) {
        TenantContext tenant = call.tenant();
        String signUp = purpose.signUpPath() != null && tenant.settings().flag(Setting.SELF_SIGNUP)
                ? browser.pathOf(tenant, purpose.signUpPath())
                : null;
        return Pages.form(
                "signIn",
                new SignInPage(
                        browser.form(exchange, tenant, purpose.path(), purpose.hidden()),
                        purpose.label(),
                        tenant.settings().flag(Setting.USERNAMES),
                        requireNonNullElse(identifier, ""),
                        Pages.sentence(problem),
                        browser.pathOf(tenant, "/forgot-password"),
                        signUp),
                problem);
    }

    /** Takes the sign-in form, or the one for a new password that it led to. A refusal from the next step is the caller's to show. */
    public Mono<ResponseEntity<String>> submit(
            Call call,
            ServerWebExchange exchange,
            Purpose purpose,
            Parameters form,
            Function<SessionRecord, Mono<ResponseEntity<String>>> next) {
        String token = form.first(RESET_TOKEN);
        return enter(
                call,
                exchange,
                purpose.client(),
                form,
                door -> token == null
                        ? signIn.withPassword(door, SignInAttempt.parse(form.first("email"), form.secret("password")))
                        : recovery.resetAndSignIn(
                                door, new Secret(token), Input.required("password", form.secret("password"))),
                next,
                refusal -> {
                    if (token != null && "password".equals(refusal.field())) {
                        return newPasswordPage(call, exchange, purpose, token, refusal);
                    }
                    String demanded = refusal.carried().get(RESET_TOKEN);
                    return demanded == null
                            ? page(call, exchange, purpose, form.first("email"), refusal)
                            : newPasswordPage(call, exchange, purpose, demanded, null);
                });
    }

    /** Takes any form that starts a session, and gives the browser its ticket. */
    public Mono<ResponseEntity<String>> enter(
            Call call,
            ServerWebExchange exchange,
            Client client,
            Parameters form,
            Function<Door, Mono<SignInOutcome>> way,
            Function<SessionRecord, Mono<ResponseEntity<String>>> next,
            Function<Refusal, ResponseEntity<String>> again) {
        return Mono.fromRunnable(() -> browser.requireOwnForm(exchange, call.tenant(), form))
                .then(doors.hosted(call, client, browser.ticket(exchange, call.tenant())))
                .flatMap(way)
                .map(SignInOutcome::orRefuse)
                .doOnNext(started -> browser.keepTicket(exchange, call.tenant(), started.ticket()))
                .map(started -> Mono.defer(() -> next.apply(started.session())))
                .onErrorResume(Refusal.class, refusal -> Mono.just(Mono.just(again.apply(refusal))))
                .flatMap(Function.identity());
    }

    private ResponseEntity<String> newPasswordPage(
            Call call, ServerWebExchange exchange, Purpose purpose, String token, @Nullable Refusal problem) {
        Map<String, String> hidden = new HashMap<>(purpose.hidden());
        hidden.put(RESET_TOKEN, token);
        return new FormPage(
                        browser.form(exchange, call.tenant(), purpose.path(), hidden),
                        "Choose a new password",
                        "Your password must be changed before you go on.",
                        List.of(FormPage.Field.newPassword("New password", call.tenant())),
                        "Save and continue",
                        Map.of())
                .show(problem);
    }
}
