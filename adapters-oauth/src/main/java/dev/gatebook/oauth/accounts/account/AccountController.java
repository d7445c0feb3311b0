package dev.gatebook.oauth.accounts.account;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.accounts.account.EmailAddresses;
import dev.gatebook.application.accounts.account.OwnProfile;
import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.accounts.account.UserDeletion;
import dev.gatebook.application.accounts.password.Passwords;
import dev.gatebook.application.authentication.federation.LinkedIdentities;
import dev.gatebook.application.authentication.mfa.FactorAdministration;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.SessionList;
import dev.gatebook.application.directory.factor.FactorList;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.oauth.admission.BrowserSessionAuthenticator;
import dev.gatebook.application.oauth.token.GrantedApplications;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.surface.OAuthSurface;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** A user's own page. Each of its forms names its task. */
@RestController
class AccountController {

    private static final String TASK = "task";
    private static final Parameters NOTHING = Parameters.of(Map.of());

    private enum Task implements Choice {
        PROFILE,
        EMAIL,
        VERIFY,
        PASSWORD,
        FACTORS,
        SESSIONS,
        SIGN_OUT,
        IDENTITIES,
        APPLICATIONS,
        DELETE
    }

    private final AccountSignIn accountSignIn;
    private final UserAdministration users;
    private final EmailAddresses addresses;
    private final Passwords passwords;
    private final FactorList factorList;
    private final FactorAdministration factors;
    private final SessionList sessions;
    private final SessionEnding ending;
    private final LinkedIdentities identities;
    private final GrantedApplications granted;
    private final UserDeletion deletion;
    private final BrowserSession browser;

    AccountController(
            AccountSignIn accountSignIn,
            UserAdministration users,
            EmailAddresses addresses,
            Passwords passwords,
            FactorList factorList,
            FactorAdministration factors,
            SessionList sessions,
            SessionEnding ending,
            LinkedIdentities identities,
            GrantedApplications granted,
            UserDeletion deletion,
            BrowserSession browser) {
        this.accountSignIn = accountSignIn;
        this.users = users;
        this.addresses = addresses;
        this.passwords = passwords;
        this.factorList = factorList;
        this.factors = factors;
        this.sessions = sessions;
        this.ending = ending;
        this.identities = identities;
        this.granted = granted;
        this.deletion = deletion;
        this.browser = browser;
    }

    @PublicRoute
    @GetMapping(AccountSignIn.ACCOUNT)
    Mono<ResponseEntity<String>> accountPage(RequestContext context, ServerWebExchange exchange) {
        return accountSignIn.enter(context, exchange, "me:read", person -> page(person, exchange, NOTHING, null));
    }

    @PublicRoute
    @PostMapping(AccountSignIn.ACCOUNT)
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = TASK, required = true, about = "Which of the page's forms this is.")
    Mono<ResponseEntity<String>> changeOwnAccount(RequestContext context, ServerWebExchange exchange) {
        return browser.ownForm(exchange, context.tenant()).flatMap(form -> {
            Task task = Choice.parse(Task.class, TASK, form.first(TASK));
            String scopes = task == Task.SIGN_OUT ? "" : task == Task.SESSIONS ? "me:write me:sessions" : "me:write";
            return accountSignIn.enter(
                    context,
                    exchange,
                    scopes,
                    person -> Mono.defer(() -> perform(task, person, form))
                            .then(Mono.fromSupplier(() -> after(task, context, exchange)))
                            .onErrorResume(
                                    failure -> failure instanceof Refusal && !AccountSignIn.needsStepUp(failure),
                                    refusal -> page(person, exchange, form, (Refusal) refusal)));
        });
    }

    private Mono<?> perform(Task task, BrowserSessionAuthenticator.Person person, Parameters form) {
        RequestContext context = person.context();
        UserId user = person.account().id();
        return switch (task) {
            case PROFILE ->
                users.editOwn(
                        context,
                        new Patch<>(
                                OwnProfile.of(field -> form.first(field.value()), null),
                                AccountPage.PROFILE.stream()
                                        .filter(field -> !Objects.equals(form.first(field), form.first("was_" + field)))
                                        .collect(Collectors.toSet())));
            case EMAIL -> addresses.requestChange(context, form.first("new_email"));
            case VERIFY -> addresses.resendVerification(context);
            case PASSWORD ->
                passwords.changeOwn(context, OAuthSurface.POLICY, form.secret("current"), form.secret("next"), false);
            case FACTORS -> factors.remove(context, user, new FactorId(form.required("id")));
            case SESSIONS -> ending.revokeAnotherOfTheCaller(context, new SessionId(form.required("id")));
            case SIGN_OUT -> ending.signOut(context, user, person.session().id());
            case IDENTITIES -> identities.unlink(context, user, new ConnectionId(form.required("id")));
            case APPLICATIONS -> granted.revoke(context, new ApplicationId(form.required("id")));
            case DELETE ->
                person.account()
                                .name()
                                .value()
                                .equalsIgnoreCase(requireNonNullElse(form.first("confirmation"), "")
                                        .strip())
                        ? deletion.eraseOwn(context, user)
                        : Mono.error(new Refusal(
                                        Refusal.Kind.INVALID,
                                        "validation_failed",
                                        "That is not the name of this account.",
                                        "confirmation")
                                .shownAs(Text.of("refusal.wrong_account_name")));
        };
    }

    private ResponseEntity<String> after(Task task, RequestContext context, ServerWebExchange exchange) {
        return switch (task) {
            case EMAIL, VERIFY -> Pages.notice(context, Text.of("common.check_mail"), Text.of("email.link_sent"));
            case SIGN_OUT, DELETE -> {
                browser.dropTicket(exchange, context.tenant());
                yield Pages.notice(
                        context,
                        task == Task.DELETE ? Text.of("account.deleted") : Text.of("sign_out.done"),
                        Text.of("common.close_page"));
            }
            default ->
                browser.sendTo(exchange, context.tenant(), AccountSignIn.ACCOUNT, NOTHING.with("done", task.value()));
        };
    }

    private Mono<ResponseEntity<String>> page(
            BrowserSessionAuthenticator.Person person,
            ServerWebExchange exchange,
            Parameters typed,
            @Nullable Refusal problem) {
        RequestContext context = person.context();
        context.caller().requireAny(Scope.split("me:read"));
        Account account = person.account();
        PageForm form = browser.form(exchange, context.tenant(), AccountSignIn.ACCOUNT, Map.of());
        Parameters query = Parameters.ofQuery(exchange);
        String field = problem == null ? null : problem.field();
        String faulty = field != null
                        && Set.of("name", "given_name", "family_name", "new_email", "current", "next", "confirmation")
                                .contains(field)
                ? field
                : requireNonNullElse(typed.first(TASK), "");
        return Mono.zip(
                        factorList.active(context, account.id()),
                        sessions.all(context, account.id()),
                        identities.list(context, account.id()),
                        granted.list(context))
                .map(found -> Pages.form(
                        "account",
                        new AccountPage(
                                form,
                                account,
                                found.getT1(),
                                found.getT2(),
                                found.getT3(),
                                found.getT4(),
                                context.tenant().slug().equals(Slug.SYSTEM),
                                query.first("done") != null
                                        ? Text.of("account.saved")
                                        : query.first(AccountSignIn.AGAIN) != null
                                                ? Text.of("account.change_again")
                                                : null,
                                typed,
                                Pages.textOf(problem),
                                faulty),
                        problem));
    }
}
