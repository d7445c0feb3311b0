package dev.gatebook.application.testing;

import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.IdToken;
import dev.gatebook.application.oauth.token.LogoutToken;
import dev.gatebook.application.oauth.token.TokenFormat;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A token's text is a random handle for its claims. */
final class UnsignedTokens implements TokenFormat {
    private final Map<Secret, AccessToken> issued = new ConcurrentHashMap<>();

    @Override
    public Secret sign(SigningKey key, AccessToken token) {
        Secret handle = newHandle();
        issued.put(handle, token);
        return handle;
    }

    @Override
    public Secret sign(SigningKey key, IdToken token, Secret accessToken) {
        return newHandle();
    }

    @Override
    public Secret sign(SigningKey key, LogoutToken token) {
        return newHandle();
    }

    @Override
    public TenantId claimedTenant(Secret token) {
        return issued.containsKey(token) ? issued.get(token).tenantId() : null;
    }

    @Override
    public AccessToken readAccessToken(List<SigningKey> keys, Secret token) {
        return issued.get(token);
    }

    @Override
    public Map<String, Object> claimsOf(AccessToken token) {
        throw new UnsupportedOperationException("Only the real format names claims");
    }

    @Override
    public IdToken.Returned readIdToken(List<SigningKey> keys, Secret token) {
        throw new UnsupportedOperationException("Only the real format reads ID tokens");
    }

    private static Secret newHandle() {
        return new Secret(UUID.randomUUID().toString());
    }
}
