package dev.gatebook.oauth.token;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.PublicRoute;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.client.ClientCredentials;
import dev.gatebook.application.token.TokenEndpoint;
import dev.gatebook.application.token.Tokens;
import dev.gatebook.application.token.UserInfo;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.oauth.protocol.ClientCredentialsReader;
import dev.gatebook.oauth.protocol.Parameters;
import dev.gatebook.oauth.protocol.Takes;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

@RestController
class TokenController {
    private final TokenEndpoint endpoint;
    private final UserInfo userInfo;

    TokenController(TokenEndpoint endpoint, UserInfo userInfo) {
        this.endpoint = endpoint;
        this.userInfo = userInfo;
    }

    @PublicRoute
    @PostMapping("/oauth2/token")
    @Takes(name = "grant_type", required = true, about = "One of grant_types_supported in the discovery document.")
    @Takes(name = "client_id", about = "Required without Basic authentication.")
    @Takes(name = "client_secret", about = "For a confidential application without Basic authentication.")
    @Takes(name = "code", about = "For authorization_code.")
    @Takes(name = "redirect_uri", about = "For authorization_code: as in the authorization request.")
    @Takes(name = "code_verifier", about = "For authorization_code, if the request had a code_challenge.")
    @Takes(name = "refresh_token", about = "For refresh_token.")
    @Takes(name = "scope", about = "For refresh_token and client_credentials: fewer scopes than allowed.")
    Mono<TokenReply> token(Call call, ServerWebExchange exchange) {
        exchange.getResponse().getHeaders().setPragma("no-cache");
        return Parameters.ofForm(exchange)
                .onErrorResume(Refusal.class, refusal -> endpoint.refuse(call, null, null, refusal))
                .flatMap(form -> issue(call, exchange.getRequest().getHeaders(), form))
                .map(TokenReply::of);
    }

    @RequiresScope("openid")
    @GetMapping("/oauth2/userinfo")
    Mono<Map<String, Object>> userInfo(Call call) {
        return userInfo.claims(call);
    }

    private Mono<Tokens> issue(Call call, HttpHeaders headers, Parameters form) {
        ClientCredentials credentials = null;
        try {
            credentials = ClientCredentialsReader.read(headers, form);
            return endpoint.issue(call, credentials, TokenRequestReader.read(form));
        } catch (Refusal refusal) {
            return endpoint.refuse(
                    call,
                    Choice.find(GrantType.class, form.first("grant_type")).orElse(null),
                    credentials == null ? null : credentials.clientId(),
                    refusal);
        }
    }
}
