package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.persistence.audit.rebuild.Rebuild;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the database holds after a tenant has used every feature. */
class StoredDataIT {
    private static final String EMAIL = "hypatia@alexandria.example";
    private static final String STRANGER = "synesius@cyrene.example";
    private static final List<String> PERSONAL =
            List.of(EMAIL, STRANGER, "Hypatia", "+14155550199", "conic sections", "Astrolabe/1.0", "127.0.0.1\"");

    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();
    private final List<String> secrets = new ArrayList<>(
            List.of(TestTenant.PASSWORD, "a mistyped password", "0123456789abcdef", "$argon2", "\"qi\""));
    private String user;

    @BeforeEach
    void useEveryFeature() {
        tenant.settings(
                "{'guest':{'secret_key':'0123456789abcdef'},'lockout':{'max_attempts':1},'metadata':{'rate':1.50}}");
        user = tenant.admin()
                .post(
                        "/api/v1/users",
                        "{'email':'%s','phone':'+14155550199','name':'Hypatia','password':'%s','attributes':{'field':'conic sections'}}"
                                .formatted(EMAIL, TestTenant.PASSWORD))
                .expect(201)
                .id();
        secrets.add(tenant.inbox(EMAIL).token());
        TestApp app = tenant.app("server", "'grant_types':['authorization_code','refresh_token','client_credentials']");
        Visitor browser = new Visitor();
        browser.headers.put("User-Agent", "Astrolabe/1.0");
        browser.signIn(app.authorizeUrl(), STRANGER, "a mistyped password").expect(400);
        String code =
                browser.signIn(app.authorizeUrl(), EMAIL, TestTenant.PASSWORD).redirected("code");
        Reply first = app.redeem(code).expect(200);
        Reply second = app.refresh(first.text("/refresh_token")).expect(200);
        app.refresh(first.text("/refresh_token")).expect(400);
        secrets.addAll(List.of(code, app.secret(), app.clientCredentials().text("/access_token")));
        secrets.addAll(browser.cookies.values());
        Stream.of("/access_token", "/refresh_token", "/id_token")
                .forEach(token -> secrets.addAll(List.of(first.text(token), second.text(token))));
        tenant.withCatalogue("cones:read").roleFor(user, "cones:read");
        String group = tenant.admin()
                .post("/api/v1/groups", "{'slug':'school','name':'School'}")
                .id();
        tenant.admin()
                .post("/api/v1/groups/" + group + "/members", "{'user_id':'%s'}".formatted(user))
                .expect(200);
        Permissions drive = new Permissions(tenant).withDrive();
        drive.write(
                "document:cones parent folder:school",
                "folder:school viewer group:" + group,
                "document:cones owner user:" + user,
                "document:draft parent folder:school",
                "document:cones viewer user:*",
                "-document:cones owner user:" + user);
        tenant.admin()
                .patch("/api/v1/resources/document/cones", "{'attributes':{'pages':1.50}}")
                .expect(200);
        tenant.admin().delete("/api/v1/resources/document/draft").expect(204);
        tenant.admin()
                .patch("/api/v1/resource-types/team", "{'description':'People'}")
                .expect(200);
        TestApp outsider = tenant.app("spa", "'first_party':false", "'allowed_origins':['https://example.com']");
        outsider.revoke(outsider.redeem(browser.submit(browser.open(outsider.authorizeUrl()), "decision", "allow")
                                .redirected("code"))
                        .text("/access_token"))
                .expect(200);
        secrets.add(tenant.admin()
                .post("/api/v1/applications/" + app.id() + "/rotate-secret", "")
                .text("/data/client_secret"));
        secrets.add(tenant.admin()
                .post("/v1/api-keys", "{'name':'Key','type':'secret'}")
                .text("/key"));
        tenant.admin().post("/api/v1/signing-keys/rotate", "{}").expect(200);
        Stream.of("admin_password", "operator_key", "secret_key", "publishable_key")
                .map(server::firstRun)
                .forEach(secrets::add);
    }

    @Test
    void noTableHoldsAReadableSecret() {
        String dump = Dump.of(server);

        assertThat(dump).contains(EMAIL, "authorization_code");
        assertThat(secrets).noneMatch(dump::contains);
    }

    @Test
    void noStoredEventHoldsAPersonalValueThoughTheFeedShowsThem() {
        String dump = Dump.of(server, "events") + Dump.of(server, "slots") + Dump.of(server, "vault_keys");

        assertThat(dump).contains("\"user_id\":\"" + user);
        assertThat(PERSONAL).noneMatch(dump::contains);
        assertThat(tenant.entries("").toString()).contains(EMAIL, STRANGER, "Astrolabe/1.0", "127.0.0.1\"");
    }

    @Test
    void aRebuildGivesTheSameRowsAndQueuesNoJob() throws SQLException {
        Map<String, String> owners = server.part(Rebuild.class).tables();

        assertThat(Dump.tables(server))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(Dump.NOT_PROJECTIONS.stream(), owners.keySet().stream())
                                .toList());
        List<List<String>> before = Dump.projections(tenant);
        await().until(() -> jobs().isEmpty());
        owners.forEach((table, column) ->
                server.sql("DELETE FROM " + table + " WHERE " + column + " = ? RETURNING 1", tenant.id()));
        server.sql("UPDATE tenants SET name = 'Damaged' WHERE id = ? RETURNING 1", tenant.id());

        server.rebuild(server.firstRun("organization_id"));
        server.rebuild(tenant.id());

        assertThat(Dump.projections(tenant)).isEqualTo(before);
        assertThat(jobs()).isEmpty();
    }

    @Test
    void withoutItsKeyAUsersHistoryIsRedactedYetVerifiesAndRebuilds() throws SQLException {
        int entries = tenant.entries("").size();

        server.sql("DELETE FROM vault_keys WHERE chain_id = ? AND owner = ? RETURNING 1", tenant.id(), user);
        server.rebuild(tenant.id());

        assertThat(tenant.entries("")).hasSize(entries);
        assertThat(tenant.entries("target_id=" + user).toString())
                .contains("[redacted]")
                .doesNotContain(PERSONAL.toArray(String[]::new));
        assertThat(tenant.onlyEntry("oauth.token_request_failed")
                        .at("/context/ip")
                        .asString())
                .isEqualTo("[redacted]");
        assertThat(tenant.admin().get("/api/v1/audit/verify").text("/data/valid"))
                .isEqualTo("true");
        assertThat(tenant.user(EMAIL)).isNotEqualTo(user);
    }

    private List<String> jobs() {
        return server.sql("SELECT task_name FROM jobs WHERE strpos(task_instance, ?) > 0", tenant.id());
    }
}
