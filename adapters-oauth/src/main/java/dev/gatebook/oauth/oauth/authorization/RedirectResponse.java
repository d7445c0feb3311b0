package dev.gatebook.oauth.oauth.authorization;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationErrorResponse;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.AuthorizationSuccessResponse;
import com.nimbusds.oauth2.sdk.ResponseMode;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import dev.gatebook.application.oauth.authorization.RedirectTarget;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.authentication.page.BrowserSession;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.shared.protocol.OAuthErrors;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ServerWebExchange;

/** The way back to the application. Each answer names the issuer (RFC 9207). */
record RedirectResponse(
        ServerWebExchange exchange,
        TenantContext tenant,
        URI redirectUri,
        @Nullable State state,
        ResponseMode mode) {
    static RedirectResponse to(
            ServerWebExchange exchange, TenantContext tenant, RedirectTarget target, Parameters request) {
        return new RedirectResponse(
                exchange,
                tenant,
                URI.create(target.redirectUri()),
                State.parse(request.first("state")),
                ResponseMode.FORM_POST.getValue().equals(request.first("response_mode"))
                        ? ResponseMode.FORM_POST
                        : ResponseMode.QUERY);
    }

    ResponseEntity<String> with(Secret code) {
        return send(new AuthorizationSuccessResponse(
                redirectUri, new AuthorizationCode(code.value()), null, state, new Issuer(tenant.issuer()), mode));
    }

    ResponseEntity<String> with(Refusal refusal) {
        return send(new AuthorizationErrorResponse(
                redirectUri, OAuthErrors.errorOf(refusal), state, new Issuer(tenant.issuer()), mode));
    }

    private ResponseEntity<String> send(AuthorizationResponse response) {
        if (mode.equals(ResponseMode.QUERY)) {
            return Pages.redirect(exchange, response.toURI());
        }
        Map<String, String> fields = new TreeMap<>();
        response.toParameters().forEach((name, values) -> fields.put(name, values.get(0)));
        return Pages.postOn(new PageForm(BrowserSession.lookOf(exchange, tenant), redirectUri.toString(), fields));
    }
}
