package dev.gatebook.oauth.authentication.federation;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.gatebook.application.authentication.federation.UpstreamRequestState;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.authentication.federation.ProviderPreset;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.oauth.clients.proof.FetchedKeySets;
import java.text.ParseException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Discovery, ID tokens and userinfo. */
@Component
class OpenIdProviders {
    private static final Duration KEYS_KEPT = Duration.ofHours(1);
    /** A token that the known keys do not verify has them read again, at most this often. */
    private static final Duration KEYS_RECHECKED = Duration.ofSeconds(1);

    private final Outbound outbound;
    private final FetchedKeySets keys;

    OpenIdProviders(Outbound outbound, FetchedKeySets keys) {
        this.outbound = outbound;
        this.keys = keys;
    }

    Mono<ProviderMetadata> discover(HttpUrl issuer) {
        return outbound.get(new HttpUrl(issuer.value().replaceFirst("/$", "") + "/.well-known/openid-configuration"))
                .map(UpstreamJson::object)
                .onErrorMap(
                        Refusal.class,
                        notJson -> Refusal.invalid("issuer", "has a discovery document that is not JSON"))
                .map(document -> upstream(issuer, document))
                .filterWhen(upstream -> keys.get(requireNonNull(upstream.keysUrl()), Duration.ZERO)
                        .map(set -> !set.isEmpty()))
                .switchIfEmpty(Mono.error(Refusal.invalid("issuer", "has no keys that can be read at its jwks_uri")));
    }

    /** Userinfo is read too, since a provider may leave claims out of its ID token. */
    Mono<Map<String, Object>> claims(
            ConnectionSetup setup, String idToken, UpstreamRequestState requestState, Map<String, String> bearer) {
        HttpUrl keysUrl = requireNonNull(setup.upstream().keysUrl());
        return Flux.just(KEYS_KEPT, KEYS_RECHECKED)
                .concatMap(
                        age -> keys.lastGood(keysUrl, age)
                                .mapNotNull(set -> validated(setup, idToken, requestState, set)),
                        0)
                .next()
                .switchIfEmpty(Mono.defer(() -> keys.lastGood(keysUrl, KEYS_KEPT)
                        .flatMap(set -> Mono.error(
                                (set.isEmpty() ? SsoFailure.UPSTREAM_UNAVAILABLE : SsoFailure.INVALID_ID_TOKEN)
                                        .refusal()))))
                .flatMap(claims -> Mono.justOrEmpty(setup.upstream().userUrl())
                        .flatMap(url -> outbound.send(url, bearer, null))
                        .map(UpstreamJson::object)
                        // AD FS, and Entra with a token for another API, refuse the call.
                        .onErrorComplete(failure -> claims.get("email") != null
                                && failure instanceof Outbound.Failure refused
                                && Objects.equals(refused.status(), 401))
                        .map(userInfo -> merged(claims, userInfo))
                        .defaultIfEmpty(claims));
    }

    /** OpenID Connect Discovery, section 4.3: the document must name the very issuer that it was fetched from. */
    private static ProviderMetadata upstream(HttpUrl issuer, Map<String, Object> document) {
        String named = String.valueOf(document.get("issuer"));
        if (!named.replaceFirst("/$", "").equals(issuer.value().replaceFirst("/$", ""))) {
            throw Refusal.invalid("issuer", "is not the one that its discovery document names");
        }
        Function<String, HttpUrl> url =
                name -> ProviderMetadata.secureUrl(name, Objects.toString(document.get(name), null));
        boolean secretInBody = document.get("token_endpoint_auth_methods_supported") instanceof List<?> methods
                && !methods.contains("client_secret_basic")
                && methods.contains("client_secret_post");
        return new ProviderMetadata(
                named,
                url.apply("authorization_endpoint"),
                false,
                List.of(),
                url.apply("token_endpoint"),
                secretInBody,
                document.get("userinfo_endpoint") == null ? null : url.apply("userinfo_endpoint"),
                url.apply("jwks_uri"),
                Boolean.TRUE.equals(document.get("authorization_response_iss_parameter_supported")));
    }

    private static @Nullable Map<String, Object> validated(
            ConnectionSetup setup, String idToken, UpstreamRequestState requestState, JWKSet set) {
        try {
            SignedJWT token = SignedJWT.parse(idToken);
            String issuer = setup.upstream().issuer();
            // Google may name itself without the scheme.
            boolean bare = setup.terms().preset() == ProviderPreset.GOOGLE
                    && issuer.equals("https://" + token.getJWTClaimsSet().getIssuer());
            Set<JWSAlgorithm> algorithms = Stream.concat(
                            JWSAlgorithm.Family.RSA.stream(), JWSAlgorithm.Family.EC.stream())
                    .collect(Collectors.toSet());
            new IDTokenValidator(
                            new Issuer(bare ? token.getJWTClaimsSet().getIssuer() : issuer),
                            new ClientID(setup.terms().clientId()),
                            new JWSVerificationKeySelector<>(algorithms, new ImmutableJWKSet<>(set)),
                            null)
                    .validate(token, new Nonce(requestState.nonce().value()));
            return token.getJWTClaimsSet().toJSONObject();
        } catch (ParseException | BadJOSEException | JOSEException invalid) {
            return null;
        }
    }

    /** What the ID token says of its address does not vouch for another one from userinfo. */
    private static Map<String, Object> merged(Map<String, Object> idToken, Map<String, Object> userInfo) {
        if (!Objects.equals(idToken.get("sub"), Objects.toString(userInfo.get("sub"), null))) {
            throw SsoFailure.INVALID_RESPONSE.refusal();
        }
        Map<String, Object> claims = new HashMap<>(userInfo);
        if (!Objects.equals(idToken.get("email"), userInfo.get("email"))) {
            Map<String, Object> without = idToken.get("email") != null ? claims : idToken;
            Stream.of("email_verified", "xms_edov").forEach(without::remove);
        }
        claims.putAll(idToken);
        return claims;
    }
}
