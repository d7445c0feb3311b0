package dev.gatebook.oauth.audit.proof;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.gatebook.application.audit.proof.Checkpoint;
import dev.gatebook.application.audit.proof.CheckpointFormat;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.Secret;
import java.text.ParseException;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
class JwsCheckpoints implements CheckpointFormat {
    private static final JOSEObjectType TYPE = new JOSEObjectType("checkpoint+jwt");

    @Override
    public String sign(Secret privateJwk, Checkpoint checkpoint, String issuer, Instant now) {
        ECKey key = keyOf(privateJwk);
        SignedJWT jws = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256)
                        .type(TYPE)
                        .keyID(key.getKeyID())
                        .build(),
                new JWTClaimsSet.Builder()
                        .issuer(issuer)
                        .claim("iat", now.getEpochSecond())
                        .claim("chain", checkpoint.chain().value())
                        .claim("position", checkpoint.position())
                        .claim("hash", checkpoint.hash())
                        .build());
        try {
            jws.sign(new ECDSASigner(key));
            return jws.serialize();
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public @Nullable Checkpoint read(Secret privateJwk, String text) {
        try {
            SignedJWT jws = SignedJWT.parse(text);
            if (!jws.verify(new ECDSAVerifier(keyOf(privateJwk).toPublicJWK()))) {
                return null;
            }
            JWTClaimsSet claims = jws.getJWTClaimsSet();
            return new Checkpoint(
                    ChainId.of(claims.getStringClaim("chain")),
                    claims.getLongClaim("position"),
                    claims.getStringClaim("hash"));
        } catch (ParseException | JOSEException | RuntimeException notOurs) {
            return null;
        }
    }

    @Override
    public Map<String, Object> publicJwk(Secret privateJwk) {
        return new TreeMap<>(keyOf(privateJwk).toPublicJWK().toJSONObject());
    }

    private static ECKey keyOf(Secret privateJwk) {
        try {
            return ECKey.parse(privateJwk.value());
        } catch (ParseException failure) {
            throw new IllegalStateException("The vault's checkpoint key is not a JWK", failure);
        }
    }
}
