package dev.gatebook.bootstrap.clients.apikey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ApiKeysIT {
    private static final String KEYS = "/v1/api-keys";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final Reply created = admin.post(
                    KEYS, "{'name':'Reports','type':'secret','scopes':['users:read','audit-logs:read']}")
            .expect(201);
    private final String path = KEYS + "/" + created.text("/id");

    @Test
    void aKeyShowsOnceAndOpensWhatItsScopesSay() {
        String key = created.text("/key");

        assertThat(key)
                .startsWith("sk_live_")
                .startsWith(created.text("/prefix"))
                .endsWith(created.text("/last_four"));
        assertThat(admin.get(path).body() + admin.get(KEYS).body() + tenant.entries(""))
                .contains("Reports")
                .doesNotContain(key);
        using(created).get("/api/v1/audit/events").expect(200);
        using(created).post("/api/v1/users", "{'email':'a@example.com'}").expect(403, "insufficient_scope");
    }

    @Test
    void keysAreLiveOrTestAndAPublishableOneOpensNothingHere() {
        Reply test = admin.post(KEYS, "{'name':'CI','type':'secret','environment':'test'}");
        Reply publishable = admin.post(KEYS, "{'name':'Web','type':'publishable'}");

        assertThat(test.text("/key")).startsWith("sk_test_");
        assertThat(test.text("/scopes/0")).isEqualTo("*");
        assertThat(publishable.text("/key")).startsWith("pk_live_");
        using(publishable).get("/api/v1/users").expect(403);
        assertThat(using(test).get(KEYS + "?type=publishable").data().findValuesAsString("name"))
                .containsExactly("Web");
    }

    @Test
    void useIsNotedWithoutAWriteForEachRequest() {
        assertThat(admin.get(path).text("/last_used_at")).isNull();
        int entries = tenant.entries("").size();

        using(created).get("/api/v1/users").expect(200);
        String first = admin.get(path).text("/last_used_at");
        Parallel.times(10, index -> using(created).get("/api/v1/users").expect(200));

        assertThat(admin.get(path).text("/last_used_at")).isNotNull().isEqualTo(first);
        assertThat(tenant.entries("")).hasSize(entries);
    }

    @Test
    void anEditAndARevocationCountAtOnce() {
        using(created).get("/api/v1/users").expect(200);

        admin.patch(path, "{'scopes':['groups:read']}").expect(200);
        using(created).get("/api/v1/users").expect(403);
        admin.delete(path).expect(204);
        admin.delete(path).expect(204);

        using(created).get("/api/v1/groups").expect(401);
        admin.patch(path, "{'name':'Back'}").expect(409);
        assertThat(admin.get(KEYS).data()).isEmpty();
        assertThat(admin.get(KEYS + "?revoked=true").text("/data/0/revoked")).isEqualTo("true");
        assertThat(tenant.onlyEntry("api_key.updated")
                        .at("/data/diff/scopes/to/0")
                        .asString())
                .isEqualTo("groups:read");
        assertThat(tenant.onlyEntry("api_key.revoked").at("/target/id").asString())
                .isEqualTo(created.text("/id"));
    }

    @Test
    void aRotatedKeyWorksForItsGracePeriod() {
        Reply second = rotate(admin, created, null).expect(200);

        assertThat(Duration.between(Instant.now(), Instant.parse(second.text("/old_key_revokes_at")))
                        .toMinutes())
                .isEqualTo(59);
        using(created).get("/api/v1/users").expect(200);
        rotate(admin, created, "1y").expect(409);
        assertThat(tenant.onlyEntry("api_key.rotated").at("/data/new_key_id").asString())
                .isEqualTo(second.text("/id"));

        Reply third = rotate(admin, second, "0s").expect(200);
        using(second).get("/api/v1/users").expect(401);
        using(third).get("/api/v1/users").expect(200);
        using(third).get("/api/v1/groups").expect(403);
    }

    @Test
    void aKeyExpires() {
        Reply brief = admin.post(KEYS, "{'name':'Brief','type':'secret','expires_in':'1s'}")
                .expect(201);

        await().untilAsserted(() -> using(brief).get("/api/v1/users").expect(401));
    }

    @Test
    void nobodyMakesOrTakesOverAStrongerKey() {
        Reply own = admin.post(KEYS, "{'name':'Keys','type':'secret','scopes':['api-keys:write']}");

        using(own).post(KEYS, "{'name':'All','type':'secret'}").expect(403);
        using(own).patch(KEYS + "/" + own.text("/id"), "{'scopes':['*']}").expect(403);
        rotate(using(own), created, "1h").expect(403);
        rotate(using(own), own, "1h").expect(200);
    }

    @Test
    void badTermsNameTheirFieldAndOperatorKeysAreOutOfReach() {
        Map.of(
                        "'type':'operator'",
                        "type",
                        "'type':'secret','expires_in':'soon'",
                        "expires_in",
                        "'type':'secret','scopes':['openid']",
                        "scopes",
                        "'type':'publishable','scopes':['users:read']",
                        "scopes")
                .forEach((fields, field) -> assertThat(admin.post(KEYS, "{'name':'x'," + fields + "}")
                                .expect(422)
                                .text("/error/details/field"))
                        .isEqualTo(field));

        Http system = tenant.server().operator().with("X-Tenant-ID", "system");
        String operatorKey = tenant.onlyEntry("api_key.created").at("/actor/id").asString();
        assertThat(system.get(KEYS).body()).doesNotContain(operatorKey);
        system.delete(KEYS + "/" + operatorKey).expect(404);
    }

    private static Reply rotate(Http http, Reply key, String grace) {
        return http.post(
                KEYS + "/rotate",
                "{'id':'" + key.text("/id") + (grace == null ? "'}" : "','grace_period':'" + grace + "'}"));
    }

    private Http using(Reply key) {
        return tenant.server().http().bearer(key.text("/key"));
    }
}
