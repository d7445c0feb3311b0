package dev.gatebook.oauth.authorization;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationErrorResponse;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.AuthorizationSuccessResponse;
import com.nimbusds.oauth2.sdk.ResponseMode;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import dev.gatebook.application.authorization.Destination;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.oauth.page.Pages;
import dev.gatebook.oauth.protocol.OAuthErrors;
import dev.gatebook.oauth.protocol.Parameters;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ServerWebExchange;

/** The way back to the application. Each answer names the issuer (RFC 9207). */
record Callback(
        ServerWebExchange exchange,
        URI redirectUri,
        @Nullable State state,
        Issuer issuer) {
    static Callback to(ServerWebExchange exchange, TenantContext tenant, Destination destination, Parameters request) {
        return new Callback(
                exchange,
                URI.create(destination.redirectUri()),
                State.parse(request.first("state")),
                new Issuer(tenant.issuer()));
    }

    ResponseEntity<String> with(Secret code) {
        return send(new AuthorizationSuccessResponse(
                redirectUri, new AuthorizationCode(code.value()), null, state, issuer, ResponseMode.QUERY));
    }

    ResponseEntity<String> with(Refusal refusal) {
        return send(new AuthorizationErrorResponse(
                redirectUri, OAuthErrors.errorOf(refusal), state, issuer, ResponseMode.QUERY));
    }

    private ResponseEntity<String> send(AuthorizationResponse response) {
        return Pages.redirect(exchange, response.toURI());
    }
}
