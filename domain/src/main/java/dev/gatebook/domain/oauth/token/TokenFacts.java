package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.protection.flow.ActionResult;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;

/** What the ledger keeps of an access token, with the actions that it has passed. */
public record TokenFacts(
        @StoredAs("jti") TokenId jti,
        @StoredAs("audience") List<String> audience,
        @StoredAs("scopes") List<Scope> scopes,
        @StoredAs("expires_at") Instant expiresAt,
        @StoredAs("actions") List<ActionResult> actions) {

    public static TokenFacts of(TokenId jti, List<String> audience, List<Scope> scopes, Instant expiresAt) {
        return new TokenFacts(jti, audience, scopes, expiresAt, List.of());
    }

    public EntryData describe(GrantType grantType, ApplicationId client) {
        return EntryData.of("grant_type", grantType)
                .and("client_id", client)
                .and("audience", audience)
                .and("scopes", scopes)
                .and("jti", jti)
                .and("expires_at", expiresAt)
                .and("actions", actions);
    }
}
