package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApiKeyTest {
    private static final Instant NOW = Instant.parse("2026-01-15T10:00:00Z");
    private static final Authority OWNER = new Authority(List.of(Scope.EVERYTHING));
    private static final Authority READER = new Authority(Scope.split("users:read"));
    private static final Instant LATER = NOW.plusSeconds(3600);
    private static final ApiKeyId ID = new ApiKeyId("key_1");
    private static final ApiKeyId SUCCESSOR = new ApiKeyId("key_2");
    private static final Fingerprint HASH = new Fingerprint("hash");
    private static final ApiKeyTerms READING = terms("Backend", "users:read", null);
    private static final ApiKeyTerms WRITING = terms("Backend", "users:read users:write", null);
    private static final ApiKeyCreated CREATED = created(READING);
    private static final ApiKeyRotated ROTATED = new ApiKeyRotated(ID, SUCCESSOR, LATER);
    private static final ApiKeyRevoked REVOKED = new ApiKeyRevoked(ID, "Backend");

    private final AggregateScenario key = new AggregateScenario(ApiKey.class);

    @Test
    void aKeyIsKeptAsItsFingerprint() {
        key.given().when(new CreateApiKey(ID, READING, HASH, "sk_live", "abcd")).records(CREATED);
    }

    @Test
    void aHolderOfAScopeAddsIt() {
        key.given(CREATED)
                .when(scopes(OWNER, "users:read", "users:write"))
                .records(new ApiKeyUpdated(ID, READING, WRITING));
    }

    @Test
    void nobodyAddsAScopeThatTheyLack() {
        key.given(CREATED).when(scopes(READER, "users:write")).refuses("insufficient_scope");
        key.given(CREATED).when(scopes(READER, "*")).refuses("insufficient_scope");
    }

    @Test
    void renamingKeepsScopesAndExpiryAndNeedsNoneOfThem() {
        ApiKeyTerms before = terms("Backend", "*", LATER);
        key.given(created(before))
                .when(rename("Jobs", NOW))
                .records(new ApiKeyUpdated(ID, before, terms("Jobs", "*", LATER)));
    }

    @Test
    void aKeyTakesOnlyManagementScopes() {
        key.given(CREATED).when(scopes(OWNER, "openid")).refuses("scope_unknown", "scopes");
    }

    @Test
    void aPublishableKeyTakesNoScopes() {
        key.given(created(ApiKeyTerms.lasting("Web", ApiKeyType.PUBLISHABLE)))
                .when(scopes(OWNER, "users:read"))
                .refuses("validation_failed", "scopes");
    }

    @Test
    void aBlankNameIsRefused() {
        key.given(CREATED).when(rename(" ", NOW)).refuses("validation_failed", "name");
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        key.given(created(WRITING), new ApiKeyUpdated(ID, WRITING, READING))
                .when(scopes(READER, "users:read"))
                .recordsNothing();
    }

    @Test
    void aRevokedKeyIsNotEdited() {
        key.given(CREATED, REVOKED).when(rename("Jobs", NOW)).refuses("api_key_revoked");
    }

    @Test
    void aRotatedKeyIsEditedOnlyDuringItsGrace() {
        key.given(CREATED, ROTATED)
                .when(rename("Jobs", LATER.minusMillis(1)))
                .records(new ApiKeyUpdated(ID, READING, terms("Jobs", "users:read", null)));
        key.given(CREATED, ROTATED).when(rename("Jobs", LATER)).refuses("api_key_revoked");
    }

    @Test
    void aSuccessorInheritsTheTerms() {
        key.given(CREATED).when(retire(READER)).records(ROTATED).answers(READING);
    }

    @Test
    void rotatingNeedsEveryScopeOfTheKey() {
        key.given(created(WRITING)).when(retire(READER)).refuses("insufficient_scope");
    }

    @Test
    void aRotatedOrRevokedKeyGetsNoSuccessor() {
        key.given(CREATED, ROTATED).when(retire(OWNER)).refuses("api_key_revoked");
        key.given(CREATED, REVOKED).when(retire(OWNER)).refuses("api_key_revoked");
    }

    @Test
    void aKeyIsRotatedOnlyBeforeItExpires() {
        key.given(created(terms("Backend", "*", NOW.plusMillis(1))))
                .when(retire(OWNER))
                .records(ROTATED);
        key.given(created(terms("Backend", "*", NOW))).when(retire(OWNER)).refuses("api_key_revoked");
    }

    @Test
    void aKeyIsRevokedOnce() {
        key.given(CREATED).when(new RevokeApiKey(ID, NOW)).records(REVOKED);
        key.given(CREATED, REVOKED).when(new RevokeApiKey(ID, NOW)).recordsNothing();
    }

    @Test
    void aRevocationCutsAGraceShort() {
        key.given(CREATED, ROTATED).when(new RevokeApiKey(ID, NOW)).records(REVOKED);
        key.given(CREATED, ROTATED, REVOKED).when(rename("Jobs", NOW)).refuses("api_key_revoked");
    }

    @Test
    void afterItsGraceThereIsNothingToRevoke() {
        key.given(CREATED, ROTATED).when(new RevokeApiKey(ID, LATER)).recordsNothing();
    }

    private static ApiKeyTerms terms(String name, String scopes, Instant expiresAt) {
        return new ApiKeyTerms(name, ApiKeyType.SECRET, ApiKeyEnvironment.LIVE, Scope.split(scopes), expiresAt);
    }

    private static ApiKeyCreated created(ApiKeyTerms terms) {
        return new ApiKeyCreated(ID, terms, HASH, "sk_live", "abcd");
    }

    private static EditApiKey scopes(Authority by, String... scopes) {
        return new EditApiKey(ID, new ApiKeyEdit(null, List.of(scopes)), by, NOW);
    }

    private static EditApiKey rename(String name, Instant now) {
        return new EditApiKey(ID, new ApiKeyEdit(name, null), READER, now);
    }

    private static RetireApiKey retire(Authority by) {
        return new RetireApiKey(ID, SUCCESSOR, by, NOW, LATER);
    }
}
