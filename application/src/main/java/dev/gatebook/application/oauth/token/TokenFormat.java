package dev.gatebook.application.oauth.token;

import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and reads signed tokens. No kind of token reads as another. */
public interface TokenFormat {
    Secret sign(SigningKey key, AccessToken token);

    Secret sign(SigningKey key, IdToken token, Secret accessToken);

    Secret sign(SigningKey key, LogoutToken token);

    /** The claims by their names in the token. */
    Map<String, Object> claimsOf(AccessToken token);

    /** The tenant that a token claims to come from, unverified. */
    @Nullable
    TenantId claimedTenant(Secret token);

    /** The claims, if the text is an access token that one of the keys signed. It may have expired. */
    @Nullable
    AccessToken readAccessToken(List<SigningKey> keys, Secret token);

    /** The same for an ID token. */
    IdToken.@Nullable Returned readIdToken(List<SigningKey> keys, Secret token);
}
