package dev.gatebook.oauth.oauth.jose;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.openid.connect.sdk.claims.AccessTokenHash;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.IdToken;
import dev.gatebook.application.oauth.token.LogoutToken;
import dev.gatebook.application.oauth.token.TokenFormat;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.tenancy.key.LoadedKey;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tokens as signed JWTs. */
@Component
class JwtFormat implements TokenFormat {
    private static final JOSEObjectType ACCESS_TOKEN = new JOSEObjectType("at+jwt");

    private static final JOSEObjectType LOGOUT_TOKEN = new JOSEObjectType("logout+jwt");

    private record Verified(String kid, AccessToken token) {}

    // A key's id is its thumbprint, so neither cache can go stale. Whether a token is still live is decided elsewhere.
    private final Cache<String, LoadedKey> keys =
            Caffeine.newBuilder().maximumSize(5000).executor(Runnable::run).build();
    private final Cache<Secret, Verified> verified = Caffeine.newBuilder()
            .maximumWeight(16 * 1024 * 1024)
            .<Secret, Verified>weigher((text, token) -> 3 * text.value().length())
            .executor(Runnable::run)
            .build();

    @Override
    public Secret sign(SigningKey key, AccessToken token) {
        return sign(key, ACCESS_TOKEN, Claims.of(token));
    }

    @Override
    public Secret sign(SigningKey key, IdToken token, Secret accessToken) {
        AccessTokenHash hash = AccessTokenHash.compute(
                new BearerAccessToken(accessToken.value()), load(key).algorithm(), null);
        return sign(key, JOSEObjectType.JWT, Claims.of(token, hash.getValue()));
    }

    @Override
    public Secret sign(SigningKey key, LogoutToken token) {
        return sign(key, LOGOUT_TOKEN, Claims.of(token));
    }

    @Override
    public Map<String, Object> claimsOf(AccessToken token) {
        Map<String, Object> claims = Claims.of(token).toJSONObject();
        claims.remove(Claims.SOURCES);
        return claims;
    }

    @Override
    public @Nullable TenantId claimedTenant(Secret token) {
        Verified known = verified.getIfPresent(token);
        if (known != null) {
            return known.token().tenantId();
        }
        try {
            String tenant = SignedJWT.parse(token.value()).getJWTClaimsSet().getStringClaim("tid");
            return tenant != null && Ulid.isId(TenantId.PREFIX, tenant) ? new TenantId(tenant) : null;
        } catch (ParseException | RuntimeException notAJwt) {
            return null;
        }
    }

    @Override
    public @Nullable AccessToken readAccessToken(List<SigningKey> tenantKeys, Secret token) {
        Verified known = verified.getIfPresent(token);
        if (known != null) {
            return find(tenantKeys, known.kid()) == null ? null : known.token();
        }
        try {
            SignedJWT jwt = verify(tenantKeys, token, ACCESS_TOKEN);
            if (jwt == null) {
                return null;
            }
            AccessToken claims = Claims.accessToken(jwt.getJWTClaimsSet());
            verified.put(token, new Verified(jwt.getHeader().getKeyID(), claims));
            return claims;
        } catch (ParseException | JOSEException | RuntimeException notOurs) {
            return null;
        }
    }

    @Override
    public IdToken.@Nullable Returned readIdToken(List<SigningKey> tenantKeys, Secret token) {
        try {
            SignedJWT jwt = verify(tenantKeys, token, JOSEObjectType.JWT);
            return jwt == null ? null : Claims.idToken(jwt.getJWTClaimsSet());
        } catch (ParseException | JOSEException | RuntimeException notOurs) {
            return null;
        }
    }

    /** The algorithm is the key's own, never the header's choice. */
    private @Nullable SignedJWT verify(List<SigningKey> tenantKeys, Secret token, JOSEObjectType type)
            throws ParseException, JOSEException {
        SignedJWT jwt = SignedJWT.parse(token.value());
        JWSHeader header = jwt.getHeader();
        SigningKey key = find(tenantKeys, header.getKeyID());
        if (key == null || !type.equals(header.getType())) {
            return null;
        }
        LoadedKey loaded = load(key);
        return loaded.algorithm().equals(header.getAlgorithm()) && jwt.verify(loaded.verifier()) ? jwt : null;
    }

    private Secret sign(SigningKey key, JOSEObjectType type, JWTClaimsSet claims) {
        LoadedKey loaded = load(key);
        SignedJWT jwt = new SignedJWT(
                new JWSHeader.Builder(loaded.algorithm())
                        .type(type)
                        .keyID(key.kid())
                        .build(),
                claims);
        try {
            jwt.sign(loaded.signer());
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
        return new Secret(jwt.serialize());
    }

    private LoadedKey load(SigningKey key) {
        return keys.get(key.kid(), kid -> LoadedKey.of(key));
    }

    private static @Nullable SigningKey find(List<SigningKey> tenantKeys, @Nullable String kid) {
        return tenantKeys.stream()
                .filter(key -> key.kid().equals(kid))
                .findFirst()
                .orElse(null);
    }
}
