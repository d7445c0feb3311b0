package dev.gatebook.oauth.authentication.federation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import dev.gatebook.application.authentication.federation.OAuthUpstreams;
import dev.gatebook.application.authentication.federation.ProviderRedirect;
import dev.gatebook.application.authentication.federation.UpstreamRequestState;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.authentication.federation.ConnectionKind;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.authentication.federation.ProviderPreset;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** The code flow with PKCE, which OpenID providers and GitHub share. */
@Component
class OAuthClient implements OAuthUpstreams {
    private final Outbound outbound;
    private final OpenIdProviders openId;
    private final GitHubUsers gitHub;

    OAuthClient(Outbound outbound, OpenIdProviders openId, GitHubUsers gitHub) {
        this.outbound = outbound;
        this.openId = openId;
        this.gitHub = gitHub;
    }

    @Override
    public Mono<ProviderMetadata> discover(ConnectionTerms terms) {
        HttpUrl source = requireNonNull(terms.source());
        return terms.type() == ConnectionKind.GITHUB ? Mono.just(GitHubUsers.at(source)) : openId.discover(source);
    }

    @Override
    public ProviderRedirect redirect(
            ConnectionSetup setup, String redirectUri, UpstreamRequestState requestState, @Nullable Email hint) {
        AuthorizationRequest.Builder request = new AuthorizationRequest.Builder(
                        ResponseType.CODE, new ClientID(setup.terms().clientId()))
                .endpointURI(URI.create(setup.upstream().signInUrl().value()))
                .redirectionURI(URI.create(redirectUri))
                .state(new State(requestState.state().value()))
                .codeChallenge(new CodeVerifier(requestState.verifier().value()), CodeChallengeMethod.S256)
                .customParameter("scope", Scope.join(setup.terms().scopes()));
        if (setup.terms().type() == ConnectionKind.OIDC) {
            request.customParameter("nonce", requestState.nonce().value());
            if (hint != null) {
                request.customParameter("login_hint", hint.value());
            }
            // Google has no prompt=login.
            if (requestState.fresh()) {
                request.customParameter(
                        "prompt", setup.terms().preset() == ProviderPreset.GOOGLE ? "select_account" : "login");
                if (setup.terms().preset() != ProviderPreset.GOOGLE) {
                    request.customParameter("max_age", "0");
                }
            }
        }
        return new ProviderRedirect(request.build().toURI().toString(), Map.of());
    }

    @Override
    public Mono<Map<String, Object>> redeem(
            ConnectionSetup setup,
            @Nullable Secret clientSecret,
            String redirectUri,
            UpstreamRequestState requestState,
            Secret code) {
        String clientId = requireNonNull(setup.terms().clientId());
        Map<String, String> headers = new HashMap<>(Map.of(
                "Content-Type",
                MediaType.APPLICATION_FORM_URLENCODED_VALUE,
                "Accept",
                MediaType.APPLICATION_JSON_VALUE));
        Parameters form = Parameters.of(Map.of())
                .with("grant_type", "authorization_code")
                .with("code", code.value())
                .with("redirect_uri", redirectUri)
                .with("code_verifier", requestState.verifier().value());
        if (clientSecret == null) {
            form = form.with("client_id", clientId);
        } else if (setup.upstream().secretInBody()) {
            form = form.with("client_id", clientId).with("client_secret", clientSecret.value());
        } else {
            headers.put(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString((URLEncoder.encode(clientId, UTF_8) + ":"
                                                    + URLEncoder.encode(clientSecret.value(), UTF_8))
                                            .getBytes(UTF_8)));
        }
        return outbound.send(requireNonNull(setup.upstream().tokenUrl()), headers, form.encode())
                .map(UpstreamJson::object)
                .flatMap(tokens -> {
                    // GitHub sends its errors with the status 200.
                    if (!(tokens.get("access_token") instanceof String token) || !token.matches("[!-~]+")) {
                        throw SsoFailure.UPSTREAM_REFUSED.refusal(Objects.toString(tokens.get("error"), null));
                    }
                    Map<String, String> bearer =
                            Map.of("Authorization", "Bearer " + token, "Accept", MediaType.APPLICATION_JSON_VALUE);
                    return setup.terms().type() == ConnectionKind.GITHUB
                            ? gitHub.claims(setup.upstream(), bearer)
                            : openId.claims(setup, String.valueOf(tokens.get("id_token")), requestState, bearer);
                });
    }
}
