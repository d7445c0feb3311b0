package dev.gatebook.oauth.oauth.jose;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.LogoutTokenClaimsSet;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.IdToken;
import dev.gatebook.application.oauth.token.LogoutToken;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Value;
import java.text.ParseException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Maps tokens to and from JWT claims. */
final class Claims {
    /** The tokens that one was exchanged from. Only Gatebook reads it. */
    static final String SOURCES = "src";

    private static final Set<String> COMMON = Set.of(
            "iss",
            "sub",
            "aud",
            "exp",
            "iat",
            "jti",
            "scope",
            "client_id",
            "tid",
            "sid",
            "rft_id",
            "amr",
            "acr",
            "auth_time",
            "mfa_verified",
            "guest",
            "cnf",
            "act",
            SOURCES);
    private static final String FAMILY = "rft_id";
    private static final String CLIENT = "client_id";

    private Claims() {}

    static JWTClaimsSet of(AccessToken token) {
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder();
        token.more().forEach(claims::claim);
        claims.issuer(token.issuer())
                .subject(token.subject())
                .audience(token.facts().audience())
                .claim("exp", token.facts().expiresAt().getEpochSecond())
                .claim("iat", token.issuedAt().getEpochSecond())
                .jwtID(token.facts().jti().value())
                .claim("scope", Scope.join(token.facts().scopes()))
                .claim(CLIENT, token.clientId().value())
                .claim("tid", token.tenantId().value());
        AccessToken.Holder holder = token.holder();
        if (holder != null) {
            describe(claims, holder.sessionId(), holder.familyId(), holder.authentication());
            if (holder.authentication().acr() == Authentication.Level.AAL2) {
                claims.claim("mfa_verified", true);
            }
        }
        if (token.guest()) {
            claims.claim("guest", true)
                    .claim("tenant_id", token.tenantId().value())
                    .claim("amr", List.of());
        }
        if (token.key() != null) {
            claims.claim("cnf", Map.of("jkt", token.key().value()));
        }
        if (!token.actors().isEmpty()) {
            claims.claim("act", act(token.actors()));
        }
        if (!token.sources().isEmpty()) {
            claims.claim(SOURCES, token.sources().stream().map(Claims::source).toList());
        }
        return claims.build();
    }

    static JWTClaimsSet of(IdToken token, String accessTokenHash) {
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder();
        token.userClaims().forEach(claims::claim);
        String client = token.clientId().value();
        AccessToken.Holder holder = token.holder();
        return describe(claims, holder.sessionId(), holder.familyId(), holder.authentication())
                .issuer(token.issuer())
                .audience(client)
                .claim("azp", client)
                .claim("exp", token.expiresAt().getEpochSecond())
                .claim("iat", token.issuedAt().getEpochSecond())
                .claim("nonce", token.nonce())
                .claim("at_hash", accessTokenHash)
                .build();
    }

    static JWTClaimsSet of(LogoutToken token) {
        return new JWTClaimsSet.Builder()
                .issuer(token.issuer())
                .audience(token.clientId().value())
                .subject(token.userId().value())
                .claim("sid", token.sessionId().value())
                .jwtID(token.jti().value())
                .claim("iat", token.issuedAt().getEpochSecond())
                .claim("exp", token.expiresAt().getEpochSecond())
                .claim("events", Map.of(LogoutTokenClaimsSet.EVENT_TYPE, Map.of()))
                .build();
    }

    /** Takes only claims whose signature has been verified. */
    static AccessToken accessToken(JWTClaimsSet claims) throws ParseException {
        Map<String, Object> confirmation = claims.getJSONObjectClaim("cnf");
        List<String> actors = new ArrayList<>();
        for (Object next = claims.getClaim("act"); next instanceof Map<?, ?> act; next = act.get("act")) {
            actors.add(text(act, "sub"));
        }
        List<AccessToken.Ancestor> sources = claims.getClaim(SOURCES) instanceof List<?> listed
                ? listed.stream().map(source -> link((Map<?, ?>) source)).toList()
                : List.of();
        return new AccessToken(
                claims.getIssuer(),
                new TenantId(claims.getStringClaim("tid")),
                new ApplicationId(claims.getStringClaim(CLIENT)),
                claims.getSubject(),
                TokenFacts.of(
                        new TokenId(claims.getJWTID()),
                        claims.getAudience(),
                        Scope.split(claims.getStringClaim("scope")),
                        claims.getExpirationTime().toInstant()),
                claims.getIssueTime().toInstant(),
                claims.getClaim("sid") == null ? null : holder(claims),
                confirmation == null ? null : new Thumbprint(text(confirmation, "jkt")),
                List.copyOf(actors),
                sources,
                claims.getClaim("guest") != null,
                more(claims));
    }

    private static Map<String, Object> more(JWTClaimsSet claims) {
        Map<String, Object> more = new TreeMap<>(claims.getClaims());
        more.keySet().removeAll(COMMON);
        return more;
    }

    static IdToken.Returned idToken(JWTClaimsSet claims) throws ParseException {
        return new IdToken.Returned(
                claims.getIssuer(),
                new ApplicationId(claims.getStringClaim("azp")),
                new UserId(claims.getSubject()),
                new SessionId(claims.getStringClaim("sid")),
                new FamilyId(claims.getStringClaim(FAMILY)),
                claims.getExpirationTime().toInstant());
    }

    private static AccessToken.Holder holder(JWTClaimsSet claims) throws ParseException {
        return new AccessToken.Holder(
                new UserId(claims.getSubject()),
                new SessionId(claims.getStringClaim("sid")),
                new FamilyId(claims.getStringClaim(FAMILY)),
                new Authentication(
                        claims.getStringListClaim("amr").stream()
                                .map(method -> Choice.find(Authentication.Method.class, method)
                                        .orElseThrow())
                                .toList(),
                        Choice.find(Authentication.Level.class, claims.getStringClaim("acr"))
                                .orElseThrow(),
                        Instant.ofEpochSecond(claims.getLongClaim("auth_time"))));
    }

    private static JWTClaimsSet.Builder describe(
            JWTClaimsSet.Builder claims, SessionId session, FamilyId family, Authentication authentication) {
        return claims.claim("sid", session.value())
                .claim(FAMILY, family.value())
                .claim("amr", authentication.amr().stream().map(Choice::value).toList())
                .claim("acr", authentication.acr().value())
                .claim("auth_time", authentication.time().getEpochSecond());
    }

    private static Map<String, Object> act(List<String> actors) {
        return actors.size() == 1
                ? Map.of("sub", actors.get(0))
                : Map.of("sub", actors.get(0), "act", act(actors.subList(1, actors.size())));
    }

    private static Map<String, Object> source(AccessToken.Ancestor link) {
        return new JWTClaimsSet.Builder()
                .claim(CLIENT, link.clientId().value())
                .jwtID(Value.textOf(link.jti()))
                .claim(FAMILY, Value.textOf(link.familyId()))
                .build()
                .toJSONObject();
    }

    private static AccessToken.Ancestor link(Map<?, ?> source) {
        return new AccessToken.Ancestor(
                new ApplicationId(text(source, CLIENT)),
                source.get("jti") instanceof String jti ? new TokenId(jti) : null,
                source.get(FAMILY) instanceof String family ? new FamilyId(family) : null);
    }

    private static String text(Map<?, ?> object, String name) {
        return (String) requireNonNull(object.get(name));
    }
}
