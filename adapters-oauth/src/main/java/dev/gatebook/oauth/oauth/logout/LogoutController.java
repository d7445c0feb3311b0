package dev.gatebook.oauth.oauth.logout;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import dev.gatebook.application.oauth.logout.Logout;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.shared.protocol.NimbusParsing;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@RestController
class LogoutController {
    private static final String LOGOUT = "/oauth2/logout";
    private static final String CONFIRM = "/sign-out";
    private static final String REQUEST_FIELD = "logout_request";

    private final Logout logout;
    private final BrowserSession browser;

    LogoutController(Logout logout, BrowserSession browser) {
        this.logout = logout;
        this.browser = browser;
    }

    @PublicRoute
    @RequestMapping(
            path = LOGOUT,
            method = {RequestMethod.GET, RequestMethod.POST})
    @Takes(
            name = "id_token_hint",
            about = "An ID token of the session, expired or not. Without it the person is asked first.")
    @Takes(name = "client_id", about = "Names the application where there is no id_token_hint.")
    @Takes(name = "post_logout_redirect_uri", about = "One that the application has registered.")
    @Takes(name = "state", about = "Comes back unchanged.")
    Mono<ResponseEntity<String>> logOut(RequestContext context, ServerWebExchange exchange) {
        return browser.withCookies(
                exchange, context.tenant(), LOGOUT, parameters -> run(context, exchange, parameters, false));
    }

    @PublicRoute
    @PostMapping(CONFIRM)
    @Takes(name = "csrf_token", required = true, about = "A hidden field of the page, bound to its cookie.")
    @Takes(name = REQUEST_FIELD, about = "A hidden field of the page.")
    Mono<ResponseEntity<String>> confirmSignOut(RequestContext context, ServerWebExchange exchange) {
        return browser.ownForm(exchange, context.tenant())
                .flatMap(form -> run(
                        context,
                        exchange,
                        Parameters.decode(requireNonNullElse(form.optional(REQUEST_FIELD), "")),
                        true));
    }

    private Mono<ResponseEntity<String>> run(
            RequestContext context, ServerWebExchange exchange, Parameters parameters, boolean confirmed) {
        TenantContext tenant = context.tenant();
        LogoutRequest request = NimbusParsing.parse(
                () -> LogoutRequest.parse(parameters.withoutRepeats().values()));
        Logout.LogoutRequest logoutRequest = new Logout.LogoutRequest(
                request.getIDTokenHint() == null ? null : new Secret(parameters.required("id_token_hint")),
                request.getClientID() == null
                        ? null
                        : new ApplicationId(request.getClientID().getValue()),
                parameters.first("post_logout_redirect_uri"));
        return logout.request(context, logoutRequest, browser.ticket(exchange, tenant), confirmed)
                .map(result -> {
                    if (result instanceof Logout.Result.AskFirst ask) {
                        return Pages.form(
                                "signOut",
                                new SignOutPage(
                                        browser.form(
                                                exchange, tenant, CONFIRM, Map.of(REQUEST_FIELD, parameters.encode())),
                                        ask.account()),
                                null);
                    }
                    browser.dropTicket(exchange, tenant);
                    String place = ((Logout.Result.Done) result).returnTo();
                    return place == null
                            ? Pages.notice(context, Text.of("sign_out.done"), Text.of("common.close_page"))
                            : Pages.redirect(exchange, withState(place, parameters.first("state")));
                });
    }

    private static URI withState(String place, @Nullable String state) {
        return URI.create(
                state == null
                        ? place
                        : new RedirectUri(place)
                                .withQuery(URLUtils.serializeParameters(Map.of("state", List.of(state)))));
    }
}
