package dev.gatebook.bootstrap.support;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.application.tenancy.key.SigningKeyGenerator;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import java.math.BigInteger;
import java.text.ParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.springframework.beans.factory.config.BeanPostProcessor;

/**
 * Finding primes is most of the work of making a tenant. So each RSA key that the real generator makes is followed by
 * keys that pair one of its primes with an earlier one. They are valid and distinct, and safe only in a test.
 */
final class QuickKeys implements BeanPostProcessor {
    private static final List<BigInteger> PRIMES = new ArrayList<>();
    private static final Deque<List<BigInteger>> PAIRS = new ArrayDeque<>();

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof SigningKeyGenerator real)) {
            return bean;
        }
        return (SigningKeyGenerator) algorithm -> {
            try {
                return algorithm == SigningAlgorithm.ES256 ? real.generate(algorithm) : next(real, algorithm);
            } catch (JOSEException | ParseException failure) {
                throw new IllegalStateException(failure);
            }
        };
    }

    private static synchronized SigningKey next(SigningKeyGenerator real, SigningAlgorithm algorithm)
            throws JOSEException, ParseException {
        if (!PAIRS.isEmpty()) {
            List<BigInteger> pair = PAIRS.pop();
            return keyOf(pair.get(0).max(pair.get(1)), pair.get(0).min(pair.get(1)), algorithm);
        }
        SigningKey made = real.generate(algorithm);
        RSAKey key = RSAKey.parse(made.privateJwk().value());
        List<BigInteger> fresh = List.of(
                key.getFirstPrimeFactor().decodeToBigInteger(),
                key.getSecondPrimeFactor().decodeToBigInteger());
        fresh.forEach(prime -> PRIMES.stream()
                .filter(earlier -> earlier.multiply(prime).bitLength() == key.size())
                .forEach(earlier -> PAIRS.add(List.of(prime, earlier))));
        PRIMES.addAll(fresh);
        return made;
    }

    private static SigningKey keyOf(BigInteger first, BigInteger second, SigningAlgorithm algorithm)
            throws JOSEException {
        BigInteger firstOrder = first.subtract(BigInteger.ONE);
        BigInteger secondOrder = second.subtract(BigInteger.ONE);
        BigInteger exponent = BigInteger.valueOf(65_537);
        BigInteger secret = exponent.modInverse(firstOrder.multiply(secondOrder));
        RSAKey key = new RSAKey.Builder(Base64URL.encode(first.multiply(second)), Base64URL.encode(exponent))
                .privateExponent(Base64URL.encode(secret))
                .firstPrimeFactor(Base64URL.encode(first))
                .secondPrimeFactor(Base64URL.encode(second))
                .firstFactorCRTExponent(Base64URL.encode(secret.mod(firstOrder)))
                .secondFactorCRTExponent(Base64URL.encode(secret.mod(secondOrder)))
                .firstCRTCoefficient(Base64URL.encode(second.modInverse(first)))
                .keyUse(KeyUse.SIGNATURE)
                .algorithm(JWSAlgorithm.parse(algorithm.value()))
                .keyIDFromThumbprint()
                .build();
        return new SigningKey(
                key.getKeyID(), algorithm, key.toPublicJWK().toJSONString(), new Secret(key.toJSONString()));
    }
}
