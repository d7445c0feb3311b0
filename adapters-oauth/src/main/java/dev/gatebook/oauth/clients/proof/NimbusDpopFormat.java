package dev.gatebook.oauth.clients.proof;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.dpop.JWKThumbprintConfirmation;
import com.nimbusds.oauth2.sdk.dpop.verifiers.AccessTokenValidationException;
import com.nimbusds.oauth2.sdk.dpop.verifiers.DPoPIssuer;
import com.nimbusds.oauth2.sdk.dpop.verifiers.DPoPProtectedResourceRequestVerifier;
import com.nimbusds.oauth2.sdk.dpop.verifiers.DPoPTokenRequestVerifier;
import com.nimbusds.oauth2.sdk.dpop.verifiers.InvalidDPoPProofException;
import com.nimbusds.oauth2.sdk.token.DPoPAccessToken;
import com.nimbusds.openid.connect.sdk.Nonce;
import dev.gatebook.application.clients.proof.DpopProofFormat;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.value.Secret;
import java.net.URI;
import java.text.ParseException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Nimbus's verifiers, without their replay check: that one would know only this node. */
@Component
class NimbusDpopFormat implements DpopProofFormat {
    private static final Set<JWSAlgorithm> ALGORITHMS = Set.copyOf(ClientAlgorithms.ALL);
    private static final DPoPIssuer ANYONE = new DPoPIssuer("any");

    private interface Check {
        Thumbprint keyOf(SignedJWT proof)
                throws InvalidDPoPProofException, AccessTokenValidationException, JOSEException;
    }

    @Override
    public @Nullable Verified ofTokenRequest(Secret proof, String url) {
        return verify(
                proof,
                jwt -> new Thumbprint(new DPoPTokenRequestVerifier(
                                ALGORITHMS, URI.create(url), MAX_SKEW.toSeconds(), MAX_AGE.toSeconds(), null)
                        .verify(ANYONE, jwt, (Set<Nonce>) null)
                        .getValue()
                        .toString()));
    }

    @Override
    public @Nullable Verified ofAccess(Secret proof, String method, String url, Secret accessToken, Thumbprint key) {
        return verify(proof, jwt -> {
            new DPoPProtectedResourceRequestVerifier(ALGORITHMS, MAX_SKEW.toSeconds(), MAX_AGE.toSeconds(), null)
                    .verify(
                            method,
                            URI.create(url),
                            ANYONE,
                            jwt,
                            new DPoPAccessToken(accessToken.value()),
                            new JWKThumbprintConfirmation(new Base64URL(key.value())),
                            null,
                            null);
            return key;
        });
    }

    private static @Nullable Verified verify(Secret proof, Check check) {
        try {
            SignedJWT jwt = SignedJWT.parse(proof.value());
            String id = jwt.getJWTClaimsSet().getJWTID();
            return id != null && ClientAlgorithms.isUsable(jwt.getHeader().getJWK())
                    ? new Verified(check.keyOf(jwt), id)
                    : null;
        } catch (ParseException
                | InvalidDPoPProofException
                | AccessTokenValidationException
                | JOSEException
                | RuntimeException invalid) {
            return null;
        }
    }
}
