package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.domain.authentication.surface.SessionClaim;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.protection.flow.ActionResult;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The claims of an access token (RFC 9068).
 *
 * @param key the DPoP key that alone may use it
 * @param actors who acts for the subject, the latest first (RFC 8693, section 4.1)
 * @param sources the tokens that it was exchanged from, at any remove. It ends when one of them does.
 * @param more the claims that its surface and the tenant's actions add
 */
public record AccessToken(
        String issuer,
        TenantId tenantId,
        ApplicationId clientId,
        String subject,
        TokenFacts facts,
        Instant issuedAt,
        @Nullable Holder holder,
        @Nullable Thumbprint key,
        List<String> actors,
        List<Ancestor> sources,
        boolean guest,
        Map<String, Object> more)
        implements Tokens.Claims {
    /** The user that the token speaks for. */
    public record Holder(UserId userId, SessionId sessionId, FamilyId familyId, Authentication authentication) {
        public static Holder of(FamilyId family, Grant grant) {
            return new Holder(grant.userId(), grant.sessionId(), family, grant.authentication());
        }

        public Holder with(Authentication other) {
            return new Holder(userId, sessionId, familyId, other);
        }
    }

    /** What one token's life hangs on. */
    public record Ancestor(
            ApplicationId clientId,
            @Nullable TokenId jti,
            @Nullable FamilyId familyId) {}

    public @Nullable UserId userId() {
        return holder == null ? null : holder.userId();
    }

    /** Only such a token's family need be looked at for a binding or a workplace. No action can add or remove these claims. */
    public boolean mayHaveActingRole() {
        return holder != null && (SessionClaim.isAmong(more) || !sources.isEmpty());
    }

    AccessToken shapedBy(List<ActionResult> actions, Map<String, Object> claims) {
        Map<String, Object> all = new TreeMap<>(claims);
        all.putAll(more);
        return new AccessToken(
                issuer,
                tenantId,
                clientId,
                subject,
                new TokenFacts(facts.jti(), facts.audience(), facts.scopes(), facts.expiresAt(), actions),
                issuedAt,
                holder,
                key,
                actors,
                sources,
                guest,
                all);
    }

    @Override
    public @Nullable SessionId sessionId() {
        return holder == null ? null : holder.sessionId();
    }

    @Override
    public List<Scope> scopes() {
        return facts.scopes();
    }

    @Override
    public Instant expiresAt() {
        return facts.expiresAt();
    }

    @Override
    public String tokenType() {
        return key == null ? "Bearer" : "DPoP";
    }

    /** Its own link, then those of its sources. */
    public List<Ancestor> links() {
        return Stream.concat(
                        Stream.of(new Ancestor(clientId, facts.jti(), holder == null ? null : holder.familyId())),
                        sources.stream())
                .toList();
    }
}
