package dev.gatebook.bootstrap.support;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.dpop.DPoPUtils;
import com.nimbusds.oauth2.sdk.token.DPoPAccessToken;
import java.time.Instant;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** An application's own key, for assertions and DPoP proofs. */
public record TestKey(ECKey jwk) {
    public static TestKey create() {
        try {
            return new TestKey(
                    new ECKeyGenerator(Curve.P_256).keyIDFromThumbprint(true).generate());
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public String thumbprint() {
        return jwk.getKeyID();
    }

    public String jwks() {
        return new JWKSet(jwk).toString();
    }

    public String assertion(TestApp app, UnaryOperator<JWTClaimsSet.Builder> change) {
        return sign(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(jwk.getKeyID()),
                change.apply(fresh().issuer(app.id())
                        .subject(app.id())
                        .audience(app.issuer())
                        .claim("exp", Instant.now().getEpochSecond() + 60)));
    }

    public String sign(JWTClaimsSet.Builder claims) {
        return sign(new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(jwk.getKeyID()), claims);
    }

    public String proof(String method, String url, String accessToken) {
        return proof(method, url, accessToken, claims -> claims);
    }

    public String proof(String method, String url, String accessToken, UnaryOperator<JWTClaimsSet.Builder> change) {
        try {
            String hash = accessToken == null
                    ? null
                    : DPoPUtils.computeSHA256(new DPoPAccessToken(accessToken)).toString();
            return sign(
                    new JWSHeader.Builder(JWSAlgorithm.ES256)
                            .type(new JOSEObjectType("dpop+jwt"))
                            .jwk(jwk.toPublicJWK()),
                    change.apply(fresh().claim("htm", method).claim("htu", url).claim("ath", hash)));
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static JWTClaimsSet.Builder fresh() {
        return new JWTClaimsSet.Builder()
                .jwtID(UUID.randomUUID().toString())
                .claim("iat", Instant.now().getEpochSecond());
    }

    private String sign(JWSHeader.Builder header, JWTClaimsSet.Builder claims) {
        SignedJWT jwt = new SignedJWT(header.build(), claims.build());
        try {
            jwt.sign(new ECDSASigner(jwk));
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
        return jwt.serialize();
    }
}
