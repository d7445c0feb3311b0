package dev.gatebook.oauth.tenancy.key;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.JWKGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.application.tenancy.key.SigningKeyGenerator;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import org.springframework.stereotype.Component;

@Component
class JwkGenerator implements SigningKeyGenerator {
    @Override
    public SigningKey generate(SigningAlgorithm algorithm) {
        JWKGenerator<? extends JWK> generator =
                algorithm == SigningAlgorithm.ES256 ? new ECKeyGenerator(Curve.P_256) : new RSAKeyGenerator(2048);
        try {
            JWK key = generator
                    .provider(NativeCrypto.PROVIDER)
                    .keyUse(KeyUse.SIGNATURE)
                    .algorithm(JWSAlgorithm.parse(algorithm.value()))
                    .keyIDFromThumbprint(true)
                    .generate();
            return new SigningKey(
                    key.getKeyID(), algorithm, key.toPublicJWK().toJSONString(), new Secret(key.toJSONString()));
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
