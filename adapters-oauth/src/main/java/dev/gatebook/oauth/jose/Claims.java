package dev.gatebook.oauth.jose;

import com.nimbusds.jwt.JWTClaimsSet;
import dev.gatebook.application.token.AccessToken;
import dev.gatebook.application.token.IdToken;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.token.TokenFacts;
import java.text.ParseException;
import java.time.Instant;

/** Maps tokens to and from JWT claims. */
final class Claims {
    private Claims() {}

    static JWTClaimsSet of(AccessToken token) {
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder()
                .issuer(token.issuer())
                .subject(token.subject())
                .audience(token.facts().audience())
                .claim("exp", token.facts().expiresAt().getEpochSecond())
                .claim("iat", token.issuedAt().getEpochSecond())
                .jwtID(token.facts().jti())
                .claim("scope", Scope.join(token.facts().scopes()))
                .claim("client_id", token.clientId().value())
                .claim("tid", token.tenantId().value());
        AccessToken.Holder holder = token.holder();
        if (holder != null) {
            describe(claims, holder.sessionId(), holder.authentication())
                    .claim("rft_id", holder.familyId().value());
        }
        return claims.build();
    }

    static JWTClaimsSet of(IdToken token, String accessTokenHash) {
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder();
        token.userClaims().forEach(claims::claim);
        String client = token.grant().applicationId().value();
        return describe(claims, token.grant().sessionId(), token.grant().authentication())
                .issuer(token.issuer())
                .audience(client)
                .claim("azp", client)
                .claim("exp", token.expiresAt().getEpochSecond())
                .claim("iat", token.issuedAt().getEpochSecond())
                .claim("nonce", token.nonce())
                .claim("at_hash", accessTokenHash)
                .build();
    }

    /** Takes only claims whose signature has been verified. */
    static AccessToken accessToken(JWTClaimsSet claims) throws ParseException {
        AccessToken.Holder holder = claims.getClaim("sid") == null
                ? null
                : new AccessToken.Holder(
                        new UserId(claims.getSubject()),
                        new SessionId(claims.getStringClaim("sid")),
                        new FamilyId(claims.getStringClaim("rft_id")),
                        new Authentication(
                                claims.getStringListClaim("amr").stream()
                                        .map(method -> Choice.find(Authentication.Method.class, method)
                                                .orElseThrow())
                                        .toList(),
                                Choice.find(Authentication.Level.class, claims.getStringClaim("acr"))
                                        .orElseThrow(),
                                Instant.ofEpochSecond(claims.getLongClaim("auth_time"))));
        return new AccessToken(
                claims.getIssuer(),
                new TenantId(claims.getStringClaim("tid")),
                new ApplicationId(claims.getStringClaim("client_id")),
                new TokenFacts(
                        claims.getJWTID(),
                        claims.getAudience(),
                        Scope.split(claims.getStringClaim("scope")),
                        claims.getExpirationTime().toInstant()),
                claims.getIssueTime().toInstant(),
                holder);
    }

    private static JWTClaimsSet.Builder describe(
            JWTClaimsSet.Builder claims, SessionId session, Authentication authentication) {
        return claims.claim("sid", session.value())
                .claim("amr", authentication.amr().stream().map(Choice::value).toList())
                .claim("acr", authentication.acr().value())
                .claim("auth_time", authentication.time().getEpochSecond());
    }
}
