package dev.gatebook.oauth.clients.proof;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.RSAKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an application may sign assertions and proofs with. */
public final class ClientAlgorithms {
    public static final List<JWSAlgorithm> ALL = List.of(
            JWSAlgorithm.RS256,
            JWSAlgorithm.RS384,
            JWSAlgorithm.RS512,
            JWSAlgorithm.PS256,
            JWSAlgorithm.PS384,
            JWSAlgorithm.PS512,
            JWSAlgorithm.ES256,
            JWSAlgorithm.ES384,
            JWSAlgorithm.ES512);

    private ClientAlgorithms() {}

    /** The upper limits bound the work that a stranger's signature can cost. */
    static boolean isUsable(@Nullable JWK key) {
        if (key instanceof RSAKey rsa) {
            int bits = rsa.getModulus().decodeToBigInteger().bitLength();
            return !rsa.isPrivate()
                    && bits >= 2048
                    && bits <= 8192
                    && rsa.getPublicExponent().decodeToBigInteger().bitLength() <= 64;
        }
        return key instanceof ECKey curve
                && !curve.isPrivate()
                && List.of(Curve.P_256, Curve.P_384, Curve.P_521).contains(curve.getCurve());
    }
}
