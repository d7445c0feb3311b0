package dev.gatebook.oauth.accounts.account;

import dev.gatebook.application.authentication.mfa.FactorAdministration;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.application.oauth.admission.BrowserSessionAuthenticator;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.authentication.signin.EnrolmentPages;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Adds a factor, or makes new backup codes, from the account page. */
@RestController
class AccountFactorsController {

    private static final String PATH = "/account/factors";
    private static final SignInExtras.Choice CANCEL = new SignInExtras.Choice("cancel", Text.of("common.cancel"));

    private final AccountSignIn accountSignIn;
    private final FactorAdministration factors;
    private final BrowserSession browser;

    AccountFactorsController(AccountSignIn accountSignIn, FactorAdministration factors, BrowserSession browser) {
        this.accountSignIn = accountSignIn;
        this.factors = factors;
        this.browser = browser;
    }

    @PublicRoute
    @PostMapping(PATH)
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = EnrolmentPages.KIND, about = "The kind of factor.")
    Mono<ResponseEntity<String>> addOwnFactorOnPage(RequestContext context, ServerWebExchange exchange) {
        EnrolmentPages pages =
                new EnrolmentPages(hidden -> browser.form(exchange, context.tenant(), PATH, hidden), CANCEL);
        ResponseEntity<String> back =
                Pages.redirect(exchange, URI.create(browser.pathOf(context.tenant(), AccountSignIn.ACCOUNT)));
        return browser.ownForm(exchange, context.tenant())
                .flatMap(form -> accountSignIn.enter(context, exchange, "me:write", person -> {
                    if (form.first(SignInExtras.CHOICE) != null || form.first(EnrolmentPages.KIND) == null) {
                        return Mono.just(back);
                    }
                    FactorKind kind = FactorKind.parse(EnrolmentPages.KIND, form.first(EnrolmentPages.KIND));
                    return form.first(EnrolmentPages.FACTOR) == null
                            ? begin(person, kind, form.first(EnrolmentPages.PHONE), pages)
                            : confirm(person, kind, form, pages).defaultIfEmpty(back);
                }));
    }

    private Mono<ResponseEntity<String>> begin(
            BrowserSessionAuthenticator.Person person, FactorKind kind, @Nullable String phone, EnrolmentPages pages) {
        UserId user = person.account().id();
        if (kind == FactorKind.BACKUP_CODES) {
            return factors.generateBackupCodes(person.context(), user).map(codes -> pages.codes(codes, true));
        }
        if (kind == FactorKind.SMS && phone == null) {
            return Mono.just(pages.phone(Value.textOf(person.account().profile().phone()), null));
        }
        return factors.begin(person.context(), user, new Enrolments.FactorRequest(kind, null, phone))
                .map(begun -> pages.proof(begun, null))
                .onErrorResume(
                        Refusal.class,
                        refusal -> kind == FactorKind.SMS && !AccountSignIn.needsStepUp(refusal)
                                ? Mono.just(pages.phone(phone, refusal))
                                : Mono.error(refusal));
    }

    /** Empty once the factor is active. */
    private Mono<ResponseEntity<String>> confirm(
            BrowserSessionAuthenticator.Person person, FactorKind kind, Parameters form, EnrolmentPages pages) {
        UserId user = person.account().id();
        FactorId id = new FactorId(form.required(EnrolmentPages.FACTOR));
        return factors.confirm(
                        person.context(),
                        user,
                        kind,
                        id,
                        new FactorResponse(form.secret("code"), form.secret("credential")))
                .then(Mono.<ResponseEntity<String>>empty())
                .onErrorResume(
                        Refusal.class,
                        refusal -> factors.resume(person.context(), user, kind, id)
                                .map(begun -> pages.proof(begun, refusal))
                                .switchIfEmpty(Mono.error(refusal)));
    }
}
