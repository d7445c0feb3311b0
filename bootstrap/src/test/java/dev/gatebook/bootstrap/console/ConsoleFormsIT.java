package dev.gatebook.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Forms that are stale, sent twice, or filled in oddly. */
class ConsoleFormsIT {
    private static final TestServer SERVER = TestServer.shared();
    private static final ConsoleUser OPERATOR = ConsoleUser.operator(SERVER);

    private final TestTenant tenant = SERVER.newTenant();
    private final String home = "/console/" + tenant.slug();

    @Test
    void aNewTemporaryPasswordMustStillBeChanged() {
        String user = tenant.admin()
                .post(
                        "/api/v1/users",
                        "{'email':'ada@example.com','password':'a first password','password_must_be_reset':true}")
                .id();

        OPERATOR.perform(OPERATOR.open(home + "/users/" + user), "Edit the profile", "password", "a second password");

        assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/password_must_be_reset"))
                .isEqualTo("true");
    }

    @Test
    void aFormThatMakesASecretWorksOnce() {
        TestApp app = tenant.app("m2m");
        Reply page = OPERATOR.open(home + "/applications/" + app.id());

        OPERATOR.press(page, "Rotate secret").expect(200);

        assertThat(OPERATOR.press(page, "Rotate secret").expect(409).body()).contains("already sent");
        app.clientCredentials().expect(200);
    }

    @Test
    void aRefusedFormThatMakesASecretCanBeCorrected() {
        Reply refused = OPERATOR.press(OPERATOR.open(home + "/webhooks"), "Create webhook", "url", "nowhere")
                .expect(422);

        assertThat(OPERATOR.perform(
                                refused, "Create webhook", "url", "http://127.0.0.1:9/", "event_types", "branding.*")
                        .body())
                .contains("whsec_");
    }

    @Test
    void aStalePageBringsNoOldValueBackAndABlankClears() {
        String route = "/applications/"
                + tenant.admin()
                        .post(
                                "/api/v1/applications",
                                "{'name':'Wiki','type':'saml','saml':{'entity_id':'wiki','acs_url':'https://old.example/acs','default_relay_state':'start'}}")
                        .id();
        Reply stale = OPERATOR.open(home + route);
        tenant.admin()
                .patch("/api/v1" + route, "{'saml':{'acs_url':'https://new.example/acs'}}")
                .expect(200);

        OPERATOR.perform(stale, "SAML settings", "saml.default_relay_state", "");

        assertThat(tenant.admin().get("/api/v1" + route).data().get("saml").toString())
                .contains("https://new.example/acs")
                .doesNotContain("start");
    }

    @Test
    void aPlanKeepsWhatWasChangedMeanwhile() {
        Supplier<JsonNode> knobs = () -> SERVER.operator()
                .get("/api/v1/operator/plans")
                .data()
                .valueStream()
                .filter(plan -> plan.get("name").asString().equals("PRO"))
                .findFirst()
                .orElseThrow()
                .get("knobs");
        String usual = knobs.get().toString();
        Reply stale = OPERATOR.open("/console/-/plans");
        try {
            OPERATOR.perform(stale, "PRO", ".max_users", "987654");
            OPERATOR.perform(stale, "PRO", ".max_staff", "9876");

            assertThat(knobs.get().toString()).contains("\"max_users\":987654", "\"max_staff\":9876");
        } finally {
            SERVER.operator()
                    .json("PUT", "/api/v1/operator/plans/PRO", "{'knobs':" + usual + "}")
                    .expect(200);
        }
    }

    @Test
    void aCredentialIsRemovedAMemberAddedByIdAndADeletedUserErased() {
        String user = tenant.user("ada@example.com");
        Reply collector = OPERATOR.open(home + "/destinations/"
                + tenant.admin()
                        .post(
                                "/api/v1/audit/destinations",
                                "{'type':'http','url':'http://127.0.0.1:9/a','event_types':['flow.*'],'credential':'Bearer x'}")
                        .id());
        OPERATOR.press(collector, "Edit the destination", "url", "http://127.0.0.1:9/b")
                .expect(422);
        OPERATOR.perform(
                OPERATOR.perform(collector, "Remove credential"),
                "Edit the destination",
                "url",
                "http://127.0.0.1:9/b");
        OPERATOR.perform(OPERATOR.open(home + "/settings"), "Remove captcha secret");

        assertThat(List.of(
                        "/groups/"
                                + tenant.admin()
                                        .post("/api/v1/groups", "{'slug':'a','name':'A'}")
                                        .id(),
                        "/roles/"
                                + tenant.admin()
                                        .post("/api/v1/roles", "{'name':'B'}")
                                        .id()))
                .allSatisfy(page -> assertThat(
                                OPERATOR.perform(OPERATOR.open(home + page), "Add member", "user_id", user)
                                        .body())
                        .contains("ada@example.com"));

        tenant.admin().delete("/api/v1/users/" + user);
        assertThat(tenant.entries("type=user.created").toString()).contains("ada@example.com");
        OPERATOR.perform(OPERATOR.open(home + "/users"), "Erase user", "user", user, "confirmation", "erase");
        assertThat(tenant.entries("").toString()).doesNotContain("ada@example.com");
    }

    @Test
    void oddInputIsRefusedAsTheApiWould() {
        Reply user = OPERATOR.open(home + "/users/" + tenant.user("ada@example.com"));
        Http http = OPERATOR.browser()
                .http()
                .with(
                        "X-CSRF-Token",
                        ConsoleUser.fill(user, "Sign out").get("csrf_token").get(0));
        int entries = tenant.entries("").size();

        assertThat(List.of("{\"a\":".repeat(40) + 1 + "}".repeat(40), "{\"a\":1,\"a\":2}"))
                .allSatisfy(json -> assertThat(OPERATOR.press(user, "Edit the profile", "attributes", json)
                                .status())
                        .isIn(400, 422));
        OPERATOR.open(home + "/users/bulk-export").expect(404);
        http.send("POST", SERVER.url() + home + "/users/upload", "text/plain", "email\na@example.com")
                .expect(415);
        http.send("POST", SERVER.url() + home + "/users", "application/x-www-form-urlencoded", "a=%zz")
                .expect(400);
        assertThat(tenant.entries("")).hasSize(entries);
        assertThat(new Http("", Map.of("HX-Request", "true"))
                        .get(SERVER.url() + home)
                        .header("HX-Refresh"))
                .isEqualTo("true");
    }
}
