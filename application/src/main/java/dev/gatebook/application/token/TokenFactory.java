package dev.gatebook.application.token;

import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.application.user.Account;
import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.token.Grant;
import dev.gatebook.domain.token.TokenFacts;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what goes into tokens and has them signed, the same way for every grant. */
public final class TokenFactory {
    private final TokenFormat format;
    private final Mint mint;
    private final Clock clock;

    public TokenFactory(TokenFormat format, Mint mint, Clock clock) {
        this.format = format;
        this.mint = mint;
        this.clock = clock;
    }

    AccessToken forItself(Issuance issuance, List<Scope> scopes) {
        return claims(issuance, scopes, null);
    }

    AccessToken forUser(Issuance issuance, List<Scope> scopes, FamilyId family, Grant grant) {
        return claims(
                issuance,
                scopes,
                new AccessToken.Holder(grant.userId(), grant.sessionId(), family, grant.authentication()));
    }

    RefreshToken refreshToken(Issuance issuance, FamilyId family) {
        return RefreshToken.create(issuance.tenant(), family, mint);
    }

    Tokens sign(Issuance issuance, AccessToken access) {
        return new Tokens(
                format.sign(issuance.tenant().signingKey(), access),
                access.facts(),
                issuance.config().accessTokenTtlS(),
                null,
                null);
    }

    Tokens sign(
            Issuance issuance,
            AccessToken access,
            Grant grant,
            Account account,
            @Nullable RefreshToken refresh,
            @Nullable String nonce) {
        TenantContext tenant = issuance.tenant();
        Tokens bare = sign(issuance, access);
        List<Scope> scopes = access.facts().scopes();
        Secret idToken = !scopes.contains(Scope.OPENID)
                ? null
                : format.sign(
                        tenant.signingKey(),
                        new IdToken(
                                tenant.issuer(),
                                grant,
                                nonce,
                                UserClaims.forIdToken(account, scopes, tenant.settings()),
                                access.issuedAt(),
                                access.issuedAt().plusSeconds(issuance.config().idTokenTtlS())),
                        bare.accessToken());
        return new Tokens(
                bare.accessToken(), bare.facts(), bare.expiresIn(), refresh == null ? null : refresh.text(), idToken);
    }

    private AccessToken claims(Issuance issuance, List<Scope> scopes, AccessToken.@Nullable Holder holder) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        TokenFacts facts = new TokenFacts(
                mint.id("tok_"),
                audience(issuance, scopes),
                scopes,
                now.plusSeconds(issuance.config().accessTokenTtlS()));
        return new AccessToken(
                issuance.tenant().issuer(),
                issuance.tenant().id(),
                issuance.client().id(),
                facts,
                now,
                holder);
    }

    /** RFC 9068 wants an audience always. With no API named, it is userinfo's issuer or else the application itself. */
    private static List<String> audience(Issuance issuance, List<Scope> scopes) {
        String api = issuance.config().audience();
        boolean forGatebook =
                scopes.stream().anyMatch(BuiltInScopes::opensOwnApi) || (api == null && scopes.contains(Scope.OPENID));
        List<String> audience = Stream.of(api, forGatebook ? issuance.tenant().issuer() : null)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return audience.isEmpty() ? List.of(issuance.client().id().value()) : audience;
    }
}
