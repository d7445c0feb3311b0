package dev.gatebook.oauth.discovery;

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
import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.PublicRoute;
import dev.gatebook.application.key.SigningKey;
import dev.gatebook.application.token.TokenEndpoint;
import dev.gatebook.application.token.UserClaims;
import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.session.Authentication;
import java.net.URI;
import java.text.ParseException;
import java.util.ArrayList;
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

    @PublicRoute
    @GetMapping("/.well-known/openid-configuration")
    Map<String, Object> configuration(Call call) {
        String issuer = call.tenant().issuer();
        OIDCProviderMetadata metadata = new OIDCProviderMetadata(
                new Issuer(issuer), List.of(SubjectType.PUBLIC), URI.create(issuer + "/.well-known/jwks.json"));
        metadata.setAuthorizationEndpointURI(URI.create(issuer + "/oauth2/authorize"));
        metadata.setTokenEndpointURI(URI.create(issuer + "/oauth2/token"));
        metadata.setUserInfoEndpointURI(URI.create(issuer + "/oauth2/userinfo"));
        metadata.setResponseTypes(List.of(ResponseType.CODE));
        metadata.setResponseModes(List.of(ResponseMode.QUERY));
        metadata.setCodeChallengeMethods(List.of(CodeChallengeMethod.S256));
        metadata.setTokenEndpointAuthMethods(List.of(
                ClientAuthenticationMethod.CLIENT_SECRET_BASIC,
                ClientAuthenticationMethod.CLIENT_SECRET_POST,
                ClientAuthenticationMethod.NONE));
        metadata.setIDTokenJWSAlgs(call.tenant().signingKeys().stream()
                .map(key -> JWSAlgorithm.parse(key.algorithm().value()))
                .distinct()
                .toList());
        metadata.setACRs(List.of(new ACR(Authentication.Level.AAL1.value())));
        metadata.setClaims(Stream.concat(TOKEN_CLAIMS.stream(), UserClaims.names().stream())
                .toList());
        metadata.setSupportsAuthorizationResponseIssuerParam(true);
        metadata.setSupportsRequestURIParam(false);
        Map<String, Object> document = new TreeMap<>(metadata.toJSONObject());
        document.put("grant_types_supported", TokenEndpoint.GRANTS);
        document.put(
                "scopes_supported",
                Stream.concat(BuiltInScopes.HELD_BY_EVERY_USER.stream(), BuiltInScopes.MANAGEMENT.stream())
                        .toList());
        return document;
    }

    @PublicRoute
    @GetMapping("/.well-known/jwks.json")
    Map<String, Object> keys(Call call) throws ParseException {
        List<JWK> keys = new ArrayList<>();
        for (SigningKey key : call.tenant().signingKeys()) {
            keys.add(JWK.parse(key.publicJwk()));
        }
        return new JWKSet(keys).toJSONObject();
    }
}
