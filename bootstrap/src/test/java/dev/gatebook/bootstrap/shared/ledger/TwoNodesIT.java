package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.persistence.shared.cache.NodeCache;
import java.sql.SQLException;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A stale cache never decides. */
class TwoNodesIT {
    private static final String ADA = "ada@example.com";
    private static TestServer other;

    private final TestTenant here = TestServer.shared().newTenant();
    private final TestTenant there = here.on(other);

    @BeforeAll
    static void start() {
        other = TestServer.shared().secondNode();
    }

    @AfterAll
    static void stop() {
        other.close();
    }

    @Test
    void aFamilyRotatesOnEitherNodeAndReuseOnOneEndsItOnBoth() {
        here.user(ADA);
        TestApp app = here.app("spa");
        Reply first = app.on(other).redeem(app.code(ADA)).expect(200);
        Reply latest = first;
        for (int round = 0; round < 6; round++) {
            latest = (round % 2 == 0 ? app : app.on(other))
                    .refresh(latest.text("/refresh_token"))
                    .expect(200);
        }
        Http holder = there.http().bearer(latest.text("/access_token"));
        holder.get("/oauth2/userinfo").expect(200);

        app.refresh(first.text("/refresh_token")).expect(400, "invalid_grant");

        app.on(other).refresh(latest.text("/refresh_token")).expect(400, "invalid_grant");
        await().until(() -> holder.get("/oauth2/userinfo").status() == 401);
    }

    @Test
    void ofParallelRefreshesOnTwoNodesExactlyOneWins() {
        here.user(ADA);
        TestApp app = here.app("spa");
        String token = app.tokens(ADA).text("/refresh_token");

        assertThat(Parallel.times(
                        20,
                        index -> (index % 2 == 0 ? app : app.on(other))
                                .refresh(token)
                                .status()))
                .containsOnly(200, 400)
                .containsOnlyOnce(200);
    }

    @Test
    void aCachedAggregatesNoOpIsConfirmedAgainstTheLedger() {
        here.settings("{'lockout':{'max_attempts':3}}");
        there.settings("{'lockout':{'max_attempts':4}}");

        here.settings("{'lockout':{'max_attempts':3}}");

        assertThat(here.entries("type=admin.policy_updated"))
                .extracting(entry ->
                        entry.at("/data/diff/lockout.max_attempts/from").asInt())
                .containsExactly(5, 3, 4);
    }

    @Test
    void aRequestWithAPositionReadsPastAStaleCache() {
        String position =
                here.admin().patch("/api/v1/settings", "{'usernames':true}").header("X-Ledger-Position");
        changeBehindTheCaches();

        assertThat(usernames(there.admin().with("X-Min-Position", position))).isFalse();
    }

    @Test
    void aNodeThatHasMissedChangesForgetsWhatItCached() {
        here.settings("{'usernames':true}");
        changeBehindTheCaches();

        assertThat(
                        other.sql(
                                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'gatebook-changes'"))
                .hasSize(2);

        await().until(() -> !usernames(there.admin()));
        await().until(other.part(NodeCache.class)::isTrusted);
        here.settings("{'self_signup':false}");
        await().until(() ->
                there.admin().get("/api/v1/settings").text("/data/self_signup").equals("false"));
    }

    @Test
    void aRebuildReplacesWhatEveryNodeCachedFromADamagedRow() throws SQLException {
        TestApp app = here.app("m2m");
        other.sql("UPDATE applications SET secret = 'damaged' WHERE tenant_id = ? RETURNING 1", here.id());
        here.server().part(NodeCache.class).clear();
        await().until(other.part(NodeCache.class)::isTrusted);
        app.clientCredentials().expect(401);
        app.on(other).clientCredentials().expect(401);

        here.server().rebuild(here.id());

        app.clientCredentials().expect(200);
        await().until(() -> app.on(other).clientCredentials().status() == 200);
    }

    /** Leaves the other node with a cached "true" that the database no longer holds. */
    private void changeBehindTheCaches() {
        await().during(Duration.ofMillis(500)).until(() -> usernames(there.admin()));
        other.sql("DELETE FROM tenant_settings WHERE tenant_id = ? AND key = 'usernames' RETURNING 1", here.id());
    }

    private static boolean usernames(Http admin) {
        return admin.get("/api/v1/settings").expect(200).data().get("usernames").asBoolean();
    }
}
