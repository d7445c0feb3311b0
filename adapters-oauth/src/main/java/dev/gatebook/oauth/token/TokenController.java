package dev.gatebook.oauth.token;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.Express;
import dev.gatebook.application.access.PublicRoute;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.client.ClientCredentials;
import dev.gatebook.application.token.Introspection;
import dev.gatebook.application.token.Revocation;
import dev.gatebook.application.token.TokenEndpoint;
import dev.gatebook.application.token.TokenRequest;
import dev.gatebook.application.token.UserInfo;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.oauth.protocol.ClientCredentialsReader;
import dev.gatebook.oauth.protocol.FormPost;
import dev.gatebook.oauth.protocol.Parameters;
import dev.gatebook.oauth.protocol.ProofReader;
import dev.gatebook.oauth.protocol.Takes;
import dev.gatebook.oauth.protocol.TakesClient;
import java.util.Map;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
class TokenController {
    private final TokenEndpoint endpoint;
    private final Revocation revocation;
    private final Introspection introspection;
    private final UserInfo userInfo;
    private final ProofReader proofs;

    TokenController(
            TokenEndpoint endpoint,
            Revocation revocation,
            Introspection introspection,
            UserInfo userInfo,
            ProofReader proofs) {
        this.endpoint = endpoint;
        this.revocation = revocation;
        this.introspection = introspection;
        this.userInfo = userInfo;
        this.proofs = proofs;
    }

    @Express
    @PublicRoute
    @PostMapping("/oauth2/token")
    @TakesClient
    @Takes(name = "grant_type", required = true, about = "One of grant_types_supported in the discovery document.")
    @Takes(name = "code", about = "For authorization_code.")
    @Takes(name = "redirect_uri", about = "For authorization_code: as in the authorization request.")
    @Takes(name = "code_verifier", about = "For authorization_code, if the request had a code_challenge.")
    @Takes(name = "refresh_token", about = "For refresh_token.")
    @Takes(name = "device_code", about = "For the device grant.")
    @Takes(name = "subject_token", about = "For an exchange: the token of whom the new one speaks for.")
    @Takes(name = "subject_token_type", about = "For an exchange: RFC 8693, section 3.")
    @Takes(name = "actor_token", about = "For an exchange: the access token of who acts for the subject.")
    @Takes(name = "actor_token_type", about = "Required with an actor_token.")
    @Takes(name = "requested_token_type", about = "For an exchange: the URN of access_token or jwt.")
    @Takes(name = "audience", about = "For an exchange. May be repeated.")
    @Takes(name = "resource", about = "RFC 8707. May be repeated.")
    @Takes(name = "scope", about = "For refresh_token, client_credentials and an exchange: fewer scopes than allowed.")
    Mono<TokenReply> token(Call call, FormPost post) {
        post.replyHeaders().setPragma("no-cache");
        return post.form()
                .onErrorResume(Refusal.class, refusal -> endpoint.refuse(call, null, null, refusal))
                .flatMap(form -> issue(call, post.request(), form));
    }

    @PublicRoute
    @PostMapping("/oauth2/revoke")
    @TakesClient
    @Takes(name = "token", required = true, about = "An access token or a refresh token of this application.")
    @Takes(name = "token_type_hint", about = "Not needed: a token shows its own type.")
    Mono<Void> revoke(Call call, FormPost post) {
        return post.form()
                .map(Parameters::withoutRepeats)
                .flatMap(form -> revocation.revoke(
                        call,
                        ClientCredentialsReader.read(post.request().getHeaders(), form),
                        new Secret(form.required("token"))));
    }

    @Express
    @PublicRoute
    @PostMapping("/oauth2/introspect")
    @TakesClient
    @Takes(name = "token", required = true, about = "An access token, or a refresh token of this application.")
    @Takes(name = "token_type_hint", about = "Not needed: a token shows its own type.")
    Mono<Map<String, Object>> introspect(Call call, FormPost post) {
        return post.form()
                .map(Parameters::withoutRepeats)
                .flatMap(form -> introspection.of(
                        call,
                        ClientCredentialsReader.read(post.request().getHeaders(), form),
                        new Secret(form.required("token"))));
    }

    @Express
    @RequiresScope("openid")
    @RequestMapping(
            path = "/oauth2/userinfo",
            method = {RequestMethod.GET, RequestMethod.POST})
    Mono<Map<String, Object>> userInfo(Call call) {
        return userInfo.claims(call);
    }

    private Mono<TokenReply> issue(Call call, ServerHttpRequest http, Parameters form) {
        ClientCredentials credentials = null;
        try {
            credentials = ClientCredentialsReader.read(http.getHeaders(), form);
            TokenRequest request = TokenRequestReader.read(form);
            return endpoint.issue(call, credentials, proofs.read(http), request)
                    .map(tokens -> TokenReply.of(tokens, request));
        } catch (Refusal refusal) {
            return endpoint.refuse(
                    call,
                    Choice.find(GrantType.class, form.first("grant_type")).orElse(null),
                    credentials == null ? null : credentials.clientId(),
                    refusal);
        }
    }
}
