package dev.gatebook.oauth.clients.proof;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSVerifierFactory;
import com.nimbusds.jose.jwk.AsymmetricJWK;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.gatebook.application.clients.client.ClientKeys;
import dev.gatebook.domain.clients.client.ClientAuthentication;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Component
class JwkClientKeys implements ClientKeys {
    private static final int MAX_KEYS = 20;
    private static final Duration USUAL_AGE = Duration.ofMinutes(5);

    // A key that is not in the set may be new, but anyone can claim one, so that is looked into once a second at most.
    private static final Duration AGE_AFTER_A_MISS = Duration.ofSeconds(1);

    private final FetchedKeySets fetched;

    JwkClientKeys(FetchedKeySets fetched) {
        this.fetched = fetched;
    }

    @Override
    public void requireUsable(Map<String, Object> jwks) {
        JWKSet set = parse(jwks);
        if (set.containsNonPublicKeys()) {
            throw Refusal.invalid("jwks", "must hold public keys only");
        }
        // Nimbus passes over a key of an unknown type, which could hide a private one.
        if (!(jwks.get("keys") instanceof List<?> sent && sent.size() == set.size())
                || set.size() > MAX_KEYS
                || set.getKeys().stream().noneMatch(ClientAlgorithms::isUsable)) {
            throw Refusal.invalid(
                    "jwks",
                    "must be a JWK set of up to 20 keys, with an RSA key of 2048 to 8192 bits or a key on P-256, P-384 or P-521");
        }
    }

    @Override
    public Mono<Assertion> verify(ClientAuthentication keys, Secret assertion) {
        HttpUrl url = keys.jwksUri();
        if (url == null) {
            return Mono.justOrEmpty(keys.jwks()).mapNotNull(jwks -> read(parse(jwks), assertion));
        }
        return Flux.just(USUAL_AGE, AGE_AFTER_A_MISS)
                .concatMap(age -> fetched.get(url, age).mapNotNull(set -> read(set, assertion)))
                .next();
    }

    private static @Nullable Assertion read(JWKSet set, Secret assertion) {
        try {
            SignedJWT jwt = SignedJWT.parse(assertion.value());
            JWSHeader header = jwt.getHeader();
            if (!ClientAlgorithms.ALL.contains(header.getAlgorithm())) {
                return null;
            }
            boolean signed = new JWKSelector(JWKMatcher.forJWSHeader(header))
                    .select(set).stream()
                            .filter(ClientAlgorithms::isUsable)
                            .limit(MAX_KEYS)
                            .anyMatch(key -> isSignedBy(jwt, key));
            return signed ? claimsOf(jwt.getJWTClaimsSet()) : null;
        } catch (ParseException malformed) {
            return null;
        }
    }

    private static boolean isSignedBy(SignedJWT jwt, JWK key) {
        try {
            return jwt.verify(new DefaultJWSVerifierFactory()
                    .createJWSVerifier(jwt.getHeader(), ((AsymmetricJWK) key).toPublicKey()));
        } catch (JOSEException otherKind) {
            return false;
        }
    }

    private static @Nullable Assertion claimsOf(JWTClaimsSet claims) {
        if (Stream.of("iss", "sub", "jti", "exp").map(claims::getClaim).anyMatch(Objects::isNull)
                || claims.getAudience().stream().anyMatch(Objects::isNull)) {
            return null;
        }
        return new Assertion(
                claims.getIssuer(),
                claims.getSubject(),
                claims.getAudience(),
                claims.getJWTID(),
                claims.getNotBeforeTime() == null
                        ? null
                        : claims.getNotBeforeTime().toInstant(),
                claims.getExpirationTime().toInstant());
    }

    private static JWKSet parse(Map<String, Object> jwks) {
        try {
            return JWKSet.parse(jwks);
        } catch (ParseException | RuntimeException malformed) {
            return new JWKSet();
        }
    }
}
