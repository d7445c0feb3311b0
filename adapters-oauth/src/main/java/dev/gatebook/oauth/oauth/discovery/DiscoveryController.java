package dev.gatebook.oauth.oauth.discovery;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.oauth2.sdk.ResponseMode;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.SubjectType;
import com.nimbusds.openid.connect.sdk.claims.ACR;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import dev.gatebook.application.oauth.authorization.Prompt;
import dev.gatebook.application.oauth.token.UserClaims;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.domain.clients.client.AuthMethod;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.oauth.clients.proof.ClientAlgorithms;
import dev.gatebook.oauth.oauth.token.SupportedGrants;
import java.net.URI;
import java.text.ParseException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class DiscoveryController {
    private static final List<String> TOKEN_CLAIMS =
            List.of("sub", "iss", "aud", "exp", "iat", "auth_time", "nonce", "acr", "amr", "azp", "sid");
    private static final List<ClientAuthenticationMethod> ALL_METHODS = Arrays.stream(AuthMethod.values())
            .map(method -> ClientAuthenticationMethod.parse(method.value()))
            .toList();

    private final SupportedGrants grants;
    private final Clock clock;

    DiscoveryController(Clock clock, SupportedGrants grants) {
        this.grants = grants;
        this.clock = clock;
    }

    /** RFC 8414 allows OpenID Connect's fields in its document, so one serves for both. */
    @PublicRoute
    @GetMapping({"/.well-known/openid-configuration", "/.well-known/oauth-authorization-server"})
    Map<String, Object> configuration(RequestContext context) {
        String issuer = context.tenant().issuer();
        OIDCProviderMetadata metadata = new OIDCProviderMetadata(
                new Issuer(issuer), List.of(SubjectType.PUBLIC), URI.create(issuer + "/.well-known/jwks.json"));
        describeEndpoints(metadata, issuer + "/oauth2/");
        describeClients(metadata);
        metadata.setResponseTypes(List.of(ResponseType.CODE));
        metadata.setResponseModes(List.of(ResponseMode.QUERY, ResponseMode.FORM_POST));
        metadata.setCodeChallengeMethods(List.of(CodeChallengeMethod.S256));
        metadata.setIDTokenJWSAlgs(context.tenant().verifyingKeys(clock.instant()).stream()
                .map(key -> JWSAlgorithm.parse(key.algorithm().value()))
                .distinct()
                .toList());
        metadata.setACRs(Arrays.stream(Authentication.Level.values())
                .map(level -> new ACR(level.value()))
                .toList());
        metadata.setClaims(Stream.concat(TOKEN_CLAIMS.stream(), UserClaims.names().stream())
                .toList());
        metadata.setSupportsAuthorizationResponseIssuerParam(true);
        metadata.setSupportsRequestURIParam(false);
        metadata.setSupportsBackChannelLogout(true);
        metadata.setSupportsBackChannelLogoutSession(true);
        Map<String, Object> document = new TreeMap<>(metadata.toJSONObject());
        document.put("grant_types_supported", grants.types());
        document.put("scopes_supported", BuiltInScopes.ALL);
        document.put("prompt_values_supported", List.of(Prompt.values()));
        return document;
    }

    @PublicRoute
    @GetMapping("/.well-known/jwks.json")
    Map<String, Object> keys(RequestContext context) throws ParseException {
        List<JWK> keys = new ArrayList<>();
        for (SigningKey key : context.tenant().verifyingKeys(clock.instant())) {
            keys.add(JWK.parse(key.publicJwk()));
        }
        return new JWKSet(keys).toJSONObject();
    }

    private static void describeEndpoints(OIDCProviderMetadata metadata, String base) {
        metadata.setAuthorizationEndpointURI(URI.create(base + "authorize"));
        metadata.setTokenEndpointURI(URI.create(base + "token"));
        metadata.setUserInfoEndpointURI(URI.create(base + "userinfo"));
        metadata.setRevocationEndpointURI(URI.create(base + "revoke"));
        metadata.setIntrospectionEndpointURI(URI.create(base + "introspect"));
        metadata.setPushedAuthorizationRequestEndpointURI(URI.create(base + "par"));
        metadata.setDeviceAuthorizationEndpointURI(URI.create(base + "device_authorization"));
        metadata.setEndSessionEndpointURI(URI.create(base + "logout"));
    }

    private static void describeClients(OIDCProviderMetadata metadata) {
        metadata.setTokenEndpointAuthMethods(ALL_METHODS);
        metadata.setRevocationEndpointAuthMethods(ALL_METHODS);
        metadata.setIntrospectionEndpointAuthMethods(ALL_METHODS.stream()
                .filter(method -> !method.equals(ClientAuthenticationMethod.NONE))
                .toList());
        metadata.setTokenEndpointJWSAlgs(ClientAlgorithms.ALL);
        metadata.setRevocationEndpointJWSAlgs(ClientAlgorithms.ALL);
        metadata.setIntrospectionEndpointJWSAlgs(ClientAlgorithms.ALL);
        metadata.setDPoPJWSAlgs(ClientAlgorithms.ALL);
    }
}
