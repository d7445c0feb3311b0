package dev.gatebook.oauth.authentication.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.federation.FederatedSignIn;
import dev.gatebook.application.authentication.federation.OfferedProviders;
import dev.gatebook.application.authentication.mfa.PasskeySignIn;
import dev.gatebook.application.authentication.mfa.StepUp;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.PasswordResetSignIn;
import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.CaptchaWidget;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.page.PasskeyCeremony;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.authentication.page.SignInPage;
import dev.gatebook.oauth.authentication.surface.OAuthSurface;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The sign-in page, and the way from it through any further steps to a session. */
@Component
public class SignInForm {
    private static final String RESET_TOKEN = "reset_token";

    /** Where the form posts, what it carries along, what the person is signing in to, and where they could sign up instead. If it is fresh, no earlier sign-in serves, so an outside provider is to ask again too. */
    public record Purpose(
            String path,
            Map<String, String> hidden,
            Client client,
            Text label,
            @Nullable String signUpPath,
            boolean fresh) {
        public Purpose(
                String path, Map<String, String> hidden, Client client, Text label, @Nullable String signUpPath) {
            this(path, hidden, client, label, signUpPath, false);
        }

        Purpose linking(@Nullable String token) {
            Map<String, String> more = new HashMap<>(hidden);
            more.compute(FederationForm.LINKING, (name, old) -> token);
            return new Purpose(path, more, client, label, signUpPath, fresh);
        }
        /** For a new user who is on the way to no application, and may have to enrol a factor. */
        public static Purpose ofNewUser(Client builtIn) {
            return new Purpose(
                    LinkController.ENROL,
                    Map.of(),
                    builtIn,
                    Text.verbatim(builtIn.config().name()),
                    null);
        }
    }

    private final SignInContexts signInContexts;
    private final PasswordSignIn passwords;
    private final PasskeySignIn passkeys;
    private final PasswordResetSignIn recovery;
    private final StepUp stepUp;
    private final ChallengeForm challenges;
    private final PasswordlessForm passwordless;
    private final FederationForm federation;
    private final BrowserSession browser;

    public SignInForm(
            SignInContexts signInContexts,
            PasswordSignIn passwords,
            PasskeySignIn passkeys,
            PasswordResetSignIn recovery,
            StepUp stepUp,
            ChallengeForm challenges,
            PasswordlessForm passwordless,
            FederationForm federation,
            BrowserSession browser) {
        this.signInContexts = signInContexts;
        this.passwords = passwords;
        this.passkeys = passkeys;
        this.recovery = recovery;
        this.stepUp = stepUp;
        this.challenges = challenges;
        this.passwordless = passwordless;
        this.federation = federation;
        this.browser = browser;
    }

    public ResponseEntity<String> page(
            RequestContext context,
            ServerWebExchange exchange,
            Purpose purpose,
            @Nullable String identifier,
            @Nullable Refusal problem) {
        TenantContext tenant = context.tenant();
        Settings settings = tenant.settings();
        String signUp = purpose.signUpPath() != null && settings.flag(Setting.SELF_SIGNUP)
                ? browser.pathOf(tenant, purpose.signUpPath())
                : null;
        SignInExtras extras = new SignInExtras(
                        Stream.concat(
                                        FederationForm.offeredBy(OfferedProviders.of(tenant)).stream(),
                                        PasswordlessForm.offeredBy(settings).stream())
                                .toList(),
                        null,
                        List.of(),
                        settings.flag(Setting.SIGN_IN_PASSKEY)
                                ? PasskeyCeremony.of("autofill", passkeys.options(tenant))
                                : null)
                .withCaptcha(context);
        return Pages.step(
                "signIn",
                new SignInPage(
                        pageRequestOf(context, exchange, purpose).form(Map.of()),
                        purpose.label(),
                        settings.flag(Setting.USERNAMES),
                        !OfferedProviders.of(tenant).routes(),
                        requireNonNullElse(identifier, ""),
                        Pages.textOf(problem),
                        browser.pathOf(tenant, "/forgot-password"),
                        signUp,
                        extras),
                extras,
                problem);
    }

    /** Asks a signed-in person for a second factor, or else to sign in again. */
    public Mono<ResponseEntity<String>> stepUp(
            RequestContext context, ServerWebExchange exchange, Purpose purpose, SessionRecord session) {
        return stepUp.onPage(context, OAuthSurface.POLICY, purpose.client(), session)
                .flatMap(opened -> challenges.open(
                        pageRequestOf(context, exchange, purpose),
                        new SignInContext(context, OAuthSurface.POLICY, purpose.client(), SignInOptions.USUAL, session),
                        opened.challengeId()))
                .mapNotNull(FormOutcome::page)
                .switchIfEmpty(Mono.fromSupplier(() -> page(context, exchange, purpose, null, null)));
    }

    /** Takes the sign-in form, or any that it led to. A refusal from the next step is the caller's to show. */
    public Mono<ResponseEntity<String>> submit(
            RequestContext context,
            ServerWebExchange exchange,
            Purpose asked,
            Parameters form,
            Function<SessionRecord, Mono<ResponseEntity<String>>> next) {
        Purpose purpose = asked.linking(form.first(FederationForm.LINKING));
        SignInPageRequest pageRequest = pageRequestOf(context, exchange, purpose);
        if (SignInPageRequest.RESTART.value().equals(form.first(SignInExtras.CHOICE))) {
            return Mono.just(page(context, exchange, purpose, null, null));
        }
        String token = form.first(RESET_TOKEN);
        return take(
                pageRequest,
                purpose.client(),
                form,
                signInContext -> step(pageRequest, signInContext, form, purpose.fresh()),
                session -> federation
                        .linkProven(pageRequest, purpose.client(), form.secret(FederationForm.LINKING), session)
                        .then(Mono.defer(() -> next.apply(session))),
                refusal -> {
                    String toProve = refusal.carried(FederatedSignIn.TO_PROVE);
                    if (toProve != null) {
                        return page(
                                context,
                                exchange,
                                purpose.linking(form.first(FederationForm.PENDING_TOKEN)),
                                toProve,
                                refusal);
                    }
                    if (token != null && "password".equals(refusal.field())) {
                        return newPasswordPage(pageRequest, token, refusal);
                    }
                    String demanded = refusal.carried(RESET_TOKEN);
                    return demanded == null
                            ? page(context, exchange, purpose, form.first("email"), refusal)
                            : newPasswordPage(pageRequest, demanded, null);
                });
    }

    /** Takes another form that starts a session. If a second factor is needed, its pages post to the purpose. */
    public Mono<ResponseEntity<String>> enter(
            RequestContext context,
            ServerWebExchange exchange,
            Purpose purpose,
            Parameters form,
            Function<SignInContext, Mono<SignInOutcome>> way,
            Function<SessionRecord, Mono<ResponseEntity<String>>> next,
            Function<Refusal, ResponseEntity<String>> again) {
        return take(
                pageRequestOf(context, exchange, purpose),
                purpose.client(),
                form,
                signInContext -> way.apply(signInContext).map(FormOutcome::of),
                next,
                again);
    }

    private Mono<FormOutcome> step(
            SignInPageRequest pageRequest, SignInContext signInContext, Parameters form, boolean fresh) {
        Secret token = form.secret(RESET_TOKEN);
        if (form.first(Challenges.ID) != null) {
            return challenges.submit(pageRequest, signInContext, form);
        }
        if (token != null) {
            return recovery.resetAndSignIn(signInContext, token, Input.required("password", form.secret("password")))
                    .map(FormOutcome::of);
        }
        if (form.first("credential") != null) {
            return passkeys.attempt(signInContext, form.secret("credential")).map(FormOutcome::of);
        }
        return passwordless
                .submit(pageRequest, signInContext, form)
                .switchIfEmpty(Mono.defer(() -> federation.submit(pageRequest, signInContext, form, fresh)))
                .switchIfEmpty(Mono.defer(() -> passwords
                        .attempt(signInContext, SignInAttempt.parse(form.first("email"), form.secret("password")))
                        .map(FormOutcome::of)));
    }

    private Mono<ResponseEntity<String>> take(
            SignInPageRequest pageRequest,
            Client client,
            Parameters form,
            Function<SignInContext, Mono<FormOutcome>> step,
            Function<SessionRecord, Mono<ResponseEntity<String>>> next,
            Function<Refusal, ResponseEntity<String>> again) {
        TenantContext tenant = pageRequest.context().tenant();
        RequestContext context = CaptchaWidget.withToken(pageRequest.context(), form);
        return Mono.fromRunnable(() -> browser.requireOwnForm(pageRequest.exchange(), tenant, form))
                .then(signInContexts.hosted(
                        context, OAuthSurface.POLICY, client, browser.ticket(pageRequest.exchange(), tenant)))
                .flatMap(signInContext -> Mono.defer(() -> step.apply(signInContext))
                        .onErrorResume(
                                Refusal.class,
                                refusal -> Mono.justOrEmpty(refusal.carried(Challenges.ID))
                                        .flatMap(id -> challenges.open(pageRequest, signInContext, new Secret(id)))
                                        .switchIfEmpty(Mono.error(refusal))))
                .onErrorResume(Refusal.class, refusal -> Mono.just(FormOutcome.show(again.apply(refusal))))
                .flatMap(turn -> turn.then(pageRequest, next));
    }

    private SignInPageRequest pageRequestOf(RequestContext context, ServerWebExchange exchange, Purpose purpose) {
        return new SignInPageRequest(context, exchange, browser, purpose.path(), purpose.hidden());
    }

    private static ResponseEntity<String> newPasswordPage(
            SignInPageRequest pageRequest, String token, @Nullable Refusal problem) {
        return new FormPage(
                        pageRequest.form(Map.of(RESET_TOKEN, token)),
                        Text.of("reset.title"),
                        Text.of("reset.required"),
                        List.of(FormPage.Field.newPassword(
                                Text.of("field.new_password"),
                                pageRequest.context().tenant())),
                        Text.of("reset.save_and_continue"),
                        Map.of())
                .show(problem);
    }
}
