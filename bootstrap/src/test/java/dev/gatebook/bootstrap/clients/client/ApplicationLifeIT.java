package dev.gatebook.bootstrap.clients.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestKey;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ApplicationLifeIT {
    private static final String APPLICATIONS = "/api/v1/applications/";
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final TestApp app =
            tenant.app("m2m", "'allowed_scopes':['users:read']", "'tags':['old']", "'description':'Nightly'");
    private final String path = APPLICATIONS + app.id();

    @Test
    void anEditChangesOnlyWhatItNamesAndItsEntryHasTheDifference() {
        Reply edited = admin.patch(path, "{'tags':['new'],'description':null,'access_token_ttl_s':60}")
                .expect(200);
        admin.patch(path, "{'tags':['new'],'type':'m2m'}").expect(200);

        assertThat(Stream.of("/name", "/tags/0", "/description").map(field -> edited.text("/data" + field)))
                .containsExactly("Acme Notes", "new", null);
        assertThat(app.clientCredentials().text("/expires_in")).isEqualTo("60");
        JsonNode entry = tenant.onlyEntry("application.updated");
        assertThat(entry.at("/data/diff").propertyNames())
                .containsExactlyInAnyOrder("tags", "description", "access_token_ttl_s");
        assertThat(Stream.of("/actor/type", "/target/id", "/data/diff/tags/from/0")
                        .map(field -> entry.at(field).asString()))
                .containsExactly("operator", app.id(), "old");
        assertThat(tenant.onlyEntry("application.token_settings_updated")
                        .at("/data/diff/access_token_ttl_s/to")
                        .asInt())
                .isEqualTo(60);
    }

    @Test
    void aBadEditNamesItsField() {
        Map.of(
                        "{'type':'spa'}",
                        "type",
                        "{'client_id':'x'}",
                        "client_id",
                        "{'name':null}",
                        "name",
                        "{'name':1}",
                        "name",
                        "{'allowed_scopes':['nope']}",
                        "allowed_scopes",
                        "{'access_token_ttl_s':1.5}",
                        "access_token_ttl_s",
                        "{'token_exchange':{'x':1}}",
                        "token_exchange.x")
                .forEach((patch, field) -> assertThat(
                                admin.patch(path, patch).expect(422).text("/error/details/field"))
                        .isEqualTo(field));
        for (String body : List.of("[]", "null", "'x'", "{'name':'a','name':'b'}")) {
            admin.patch(path, body).expect(400);
        }
    }

    @Test
    void parallelEditsOfDifferentFieldsAllHold() {
        List<String> patches = List.of("{'name':'A'}", "{'tags':['b']}", "{'description':'C'}", "{'audience':'d'}");

        Parallel.times(4, index -> admin.patch(path, patches.get(index)).expect(200));

        assertThat(Stream.of("/data/name", "/data/tags/0", "/data/description", "/data/audience")
                        .map(admin.get(path)::text))
                .containsExactly("A", "b", "C", "d");
    }

    @Test
    void anOldSecretWorksForTheGracePeriodAndOnlyTheLastOne() {
        Reply rotated = admin.post(path + "/rotate-secret", "").expect(200);
        TestApp second = new TestApp(tenant, app.id(), rotated.text("/data/client_secret"));

        assertThat(Duration.between(Instant.now(), Instant.parse(rotated.text("/data/previous_expires_at")))
                        .toHours())
                .isEqualTo(71);
        app.clientCredentials().expect(200);
        second.clientCredentials().expect(200);
        assertThat(tenant.onlyEntry("application.secret_rotated").toString()).doesNotContain(second.secret());

        tenant.settings("{'secret_rotation_grace_s':0}");
        new TestApp(tenant, app.id(), admin.post(path + "/rotate-secret", "").text("/data/client_secret"))
                .clientCredentials()
                .expect(200);
        app.clientCredentials().expect(401);
        second.clientCredentials().expect(401);
        admin.post(APPLICATIONS + tenant.app("spa").id() + "/rotate-secret", "").expect(400, "not_applicable");
    }

    @Test
    void aDisabledApplicationGetsNoTokenButItsTokensRunTheirCourse() {
        Http earlier = tenant.http().bearer(app.clientCredentials().text("/access_token"));

        assertThat(admin.post(path + "/disable", "").expect(200).text("/data/state"))
                .isEqualTo("disabled");
        admin.post(path + "/disable", "").expect(200);

        app.clientCredentials().expect(401, "invalid_client");
        earlier.get("/api/v1/users").expect(200);
        admin.post(path + "/enable", "").expect(200);
        app.clientCredentials().expect(200);
        assertThat(Stream.of("application.disabled", "application.enabled")
                        .map(type -> tenant.onlyEntry(type).at("/target/id").asString()))
                .containsOnly(app.id());
    }

    @Test
    void aDeletedApplicationIsGoneWithItsTokens() {
        Http earlier = tenant.http().bearer(app.clientCredentials().text("/access_token"));

        admin.delete(path).expect(204);

        admin.get(path).expect(404, "app_not_found");
        admin.delete(path).expect(404, "app_not_found");
        app.clientCredentials().expect(401);
        earlier.get("/api/v1/users").expect(401);
        assertThat(tenant.onlyEntry("application.deleted").at("/data/name").asString())
                .isEqualTo("Acme Notes");
    }

    @Test
    void anApplicationInUseOrBuiltInCannotBeDeleted() {
        tenant.user(ADA);
        TestApp web = tenant.app("spa");
        String refresh = web.tokens(ADA).text("/refresh_token");

        admin.delete(APPLICATIONS + web.id()).expect(409, "app_in_use_cannot_delete");
        admin.delete(APPLICATIONS + admin.get("/api/v1/applications").text("/data/0/id"))
                .expect(400, "not_applicable");

        admin.post(APPLICATIONS + web.id() + "/disable", "").expect(200);
        web.revoke(refresh).expect(200);
        admin.delete(APPLICATIONS + web.id()).expect(204);
    }

    @Test
    void eachIdOfABulkRequestSucceedsOrFailsByItself() {
        TestApp other = tenant.app("m2m");
        String ids = "{'ids':['%s','app_unknown','%s']}".formatted(app.id(), other.id());

        for (String operation : List.of("disable", "enable", "delete")) {
            Reply results = admin.post(APPLICATIONS + "bulk/" + operation, ids).expect(200);
            assertThat(Stream.of("/data/0/status", "/data/1/error/code", "/data/2/status")
                            .map(results::text))
                    .containsExactly("succeeded", "app_not_found", "succeeded");
            other.clientCredentials().expect(operation.equals("enable") ? 200 : 401);
        }

        assertThat(tenant.entries("type=application.bulk_operation"))
                .hasSize(3)
                .allMatch(entry -> entry.at("/data/failed").asInt() == 1);
        admin.post(APPLICATIONS + "bulk/disable", "{'ids':[" + "'x',".repeat(500) + "'x']}")
                .expect(422);
    }

    @Test
    void nobodyTakesOverAnApplicationWithAScopeThatTheyLack() {
        Http limited = tenant.withScopes("applications:write");
        admin.post(path + "/disable", "").expect(200);

        limited.post(path + "/rotate-secret", "").expect(403, "insufficient_scope");
        limited.patch(path, "{'jwks':%s}".formatted(TestKey.create().jwks())).expect(403, "insufficient_scope");
        limited.post(path + "/enable", "").expect(403, "insufficient_scope");
        limited.patch(APPLICATIONS + tenant.app("m2m").id(), "{'allowed_scopes':['users:read']}")
                .expect(403, "insufficient_scope");
        assertThat(limited.post(APPLICATIONS + "bulk/enable", "{'ids':['%s']}".formatted(app.id()))
                        .text("/data/0/error/code"))
                .isEqualTo("insufficient_scope");
    }
}
