package dev.gatebook.oauth.tenancy.key;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.AsymmetricJWK;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.text.ParseException;

/** A signing key, parsed and ready for use. */
public record LoadedKey(JWSAlgorithm algorithm, JWSSigner signer, JWSVerifier verifier) {
    public static LoadedKey of(SigningKey key) {
        try {
            KeyPair pair = ((AsymmetricJWK) JWK.parse(key.privateJwk().value())).toKeyPair();
            PrivateKey privateKey = NativeCrypto.adopt(pair.getPrivate(), PrivateKey.class);
            PublicKey publicKey = NativeCrypto.adopt(pair.getPublic(), PublicKey.class);
            boolean curve = key.algorithm() == SigningAlgorithm.ES256;
            JWSSigner signer = curve ? new ECDSASigner(privateKey, Curve.P_256) : new RSASSASigner(privateKey);
            JWSVerifier verifier =
                    curve ? new ECDSAVerifier((ECPublicKey) publicKey) : new RSASSAVerifier((RSAPublicKey) publicKey);
            signer.getJCAContext().setProvider(NativeCrypto.PROVIDER);
            verifier.getJCAContext().setProvider(NativeCrypto.PROVIDER);
            return new LoadedKey(JWSAlgorithm.parse(key.algorithm().value()), signer, verifier);
        } catch (ParseException | JOSEException | GeneralSecurityException failure) {
            throw new IllegalStateException("Cannot load the signing key " + key.kid(), failure);
        }
    }
}
