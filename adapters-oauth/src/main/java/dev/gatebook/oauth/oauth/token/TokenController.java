package dev.gatebook.oauth.oauth.token;

import dev.gatebook.application.clients.client.ClientCredentials;
import dev.gatebook.application.oauth.token.Introspection;
import dev.gatebook.application.oauth.token.Revocation;
import dev.gatebook.application.oauth.token.TokenEndpoint;
import dev.gatebook.application.oauth.token.TokenRefusals;
import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.application.oauth.token.UserInfo;
import dev.gatebook.application.tenancy.access.ExpressRoute;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.authentication.surface.OAuthSurface;
import dev.gatebook.oauth.clients.client.ClientCredentialsReader;
import dev.gatebook.oauth.clients.client.TakesClient;
import dev.gatebook.oauth.clients.proof.DpopProofReader;
import dev.gatebook.oauth.shared.protocol.FormPost;
import dev.gatebook.oauth.shared.protocol.Parameters;
import dev.gatebook.oauth.shared.protocol.Takes;
import java.util.Map;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
class TokenController {
    private final TokenRefusals refusals;
    private final SupportedGrants grants;
    private final TokenEndpoint endpoint;
    private final Revocation revocation;
    private final Introspection introspection;
    private final UserInfo userInfo;
    private final DpopProofReader proofs;

    TokenController(
            TokenEndpoint endpoint,
            Revocation revocation,
            Introspection introspection,
            UserInfo userInfo,
            DpopProofReader proofs,
            SupportedGrants grants,
            TokenRefusals refusals) {
        this.refusals = refusals;
        this.grants = grants;
        this.endpoint = endpoint;
        this.revocation = revocation;
        this.introspection = introspection;
        this.userInfo = userInfo;
        this.proofs = proofs;
    }

    @ExpressRoute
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
    Mono<TokenReply> token(RequestContext context, FormPost post) {
        post.replyHeaders().setPragma("no-cache");
        return post.form()
                .onErrorResume(Refusal.class, refusal -> refusals.beforeAuthentication(context, null, null, refusal))
                .flatMap(form -> issue(context, post.request(), form));
    }

    @PublicRoute
    @PostMapping("/oauth2/revoke")
    @TakesClient
    @Takes(name = "token", required = true, about = "An access token or a refresh token of this application.")
    @Takes(name = "token_type_hint", about = "Not needed: a token shows its own type.")
    Mono<Void> revoke(RequestContext context, FormPost post) {
        return post.form()
                .map(Parameters::withoutRepeats)
                .flatMap(form -> revocation.revoke(
                        context,
                        ClientCredentialsReader.read(post.request().getHeaders(), form),
                        new Secret(form.required("token"))));
    }

    @ExpressRoute
    @PublicRoute
    @PostMapping("/oauth2/introspect")
    @TakesClient
    @Takes(name = "token", required = true, about = "An access token, or a refresh token of this application.")
    @Takes(name = "token_type_hint", about = "Not needed: a token shows its own type.")
    Mono<Map<String, Object>> introspect(RequestContext context, FormPost post) {
        return post.form()
                .map(Parameters::withoutRepeats)
                .flatMap(form -> introspection.of(
                        context,
                        ClientCredentialsReader.read(post.request().getHeaders(), form),
                        new Secret(form.required("token"))));
    }

    @ExpressRoute
    @RequiresScope("openid")
    @RequestMapping(
            path = "/oauth2/userinfo",
            method = {RequestMethod.GET, RequestMethod.POST})
    Mono<Map<String, Object>> userInfo(RequestContext context) {
        return userInfo.claims(context);
    }

    private Mono<TokenReply> issue(RequestContext context, ServerHttpRequest http, Parameters form) {
        ClientCredentials credentials = null;
        try {
            credentials = ClientCredentialsReader.read(http.getHeaders(), form);
            form.withoutRepeats();
            return issue(context, http, credentials, grants.named(form.required("grant_type")), form);
        } catch (Refusal refusal) {
            return refusals.beforeAuthentication(
                    context,
                    Choice.find(GrantType.class, form.first("grant_type")).orElse(null),
                    credentials == null ? null : credentials.clientId(),
                    refusal);
        }
    }

    private <R extends TokenRequest> Mono<TokenReply> issue(
            RequestContext context,
            ServerHttpRequest http,
            ClientCredentials credentials,
            SupportedGrants.Supported<R> grant,
            Parameters form) {
        R request = grant.parser().parse(form);
        return endpoint.issue(context, OAuthSurface.POLICY, credentials, proofs.read(http), grant.handler(), request)
                .map(tokens -> TokenReply.of(tokens, request));
    }
}
