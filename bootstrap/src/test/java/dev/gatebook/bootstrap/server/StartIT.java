package dev.gatebook.bootstrap.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.vault.MasterKey;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** One installation on the embedded database. Tests that stop it come last, which only saves starts. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StartIT {
    private static Site site;
    private static GatebookProcess server;
    private static String firstOutput;

    @BeforeAll
    static void firstRun() throws IOException {
        site = Site.withDataIn("data");
        server = site.servePacked().awaitReady();
        await().until(() -> server.output().contains("Try next"));
        firstOutput = server.output();
    }

    @AfterAll
    static void stop() {
        server.stop();
    }

    @Test
    void theFirstRunWritesExactlyTheDocumentedKeys() {
        assertThat(Http.JSON.readTree(site.firstRunFile()).propertyNames())
                .containsExactlyInAnyOrder(
                        "organization_id",
                        "tenant_id",
                        "tenant_slug",
                        "issuer",
                        "admin_email",
                        "admin_password",
                        "operator_key",
                        "secret_key",
                        "publishable_key");
        assertThat(site.firstRun("tenant_slug")).isEqualTo("default");
        assertThat(site.firstRun("issuer")).isEqualTo(site.url());
    }

    @Test
    void onlyTheOwnerCanReadTheSecretsOnDisk() throws IOException {
        for (String file : List.of("first-run.json", "master.key", "postgres/password")) {
            assertThat(PosixFilePermissions.toString(
                            Files.getPosixFilePermissions(site.data().resolve(file))))
                    .as(file)
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void theFirstRunPrintsTheUrlTheFileAndWhatToTryWithNoWarning() {
        assertThat(firstOutput)
                .startsWith("Gatebook is ready at " + site.url() + "\n")
                .contains(site.firstRunFile().toString())
                .contains("curl " + site.url() + "/.well-known/openid-configuration")
                .contains("curl " + site.url() + "/api/v1/audit/events")
                .doesNotContain("WARN", "ERROR");
    }

    @Test
    void eachFirstKeyOpensWhatItsKindMay() {
        String tenant =
                "/api/v1/organizations/" + site.firstRun("organization_id") + "/tenants/" + site.firstRun("tenant_id");
        assertThat(site.http()
                        .bearer(site.firstRun("operator_key"))
                        .get(tenant)
                        .expect(200)
                        .text("/data/state"))
                .isEqualTo("active");
        site.admin().get("/api/v1/users").expect(200);
        site.admin().get(tenant).expect(403);
        site.http()
                .bearer(site.firstRun("publishable_key"))
                .get("/api/v1/users")
                .expect(403);
    }

    @Test
    void theOperatorsFirstPasswordSignsInAsItIs() {
        String system = site.url() + "/t/system";
        Reply app = newApplication(Http.at(system).bearer(site.firstRun("operator_key")));
        assertThat(new Visitor()
                        .signIn(
                                authorizeUrl(system, app),
                                site.firstRun("admin_email"),
                                site.firstRun("admin_password"))
                        .redirected("code"))
                .isNotBlank();
    }

    @Test
    void theHealthRoutesNeedNoCredential() {
        assertThat(site.http().get("/health/live").expect(200).text("/status")).isEqualTo("ok");
        assertThat(site.http().get("/health/ready").expect(200).text("/status")).isEqualTo("ok");
    }

    @Test
    void theEmbeddedDatabaseIsDurable() throws Exception {
        for (String name : List.of("fsync", "synchronous_commit", "full_page_writes")) {
            assertThat(postgresSetting(name)).as(name).isEqualTo("on");
        }
    }

    @Test
    void theEmbeddedDatabaseListensOnLoopbackOnly() throws Exception {
        assertThat(postgresSetting("listen_addresses")).isEqualTo("127.0.0.1");
        assertThat(postgresSetting("unix_socket_directories")).isEmpty();
    }

    @Test
    void theEmbeddedDatabaseRefusesAWrongPassword() {
        assertThatThrownBy(() ->
                        site.postgres("postgres").dataSource().getConnection().close())
                .isInstanceOfSatisfying(
                        SQLException.class,
                        refusal -> assertThat(refusal.getSQLState()).isEqualTo("28P01"));
    }

    @Test
    void aDataFolderInUseIsRefusedAndItsServerGoesOn() throws IOException {
        assertThat(site.serve(Map.of("GATEBOOK_PORT", Integer.toString(TestServer.freePort())))
                        .refusal())
                .isEqualTo("The data folder " + site.data() + " is in use by another Gatebook.");
        site.http().get("/health/ready").expect(200);
    }

    @Test
    void noLogHoldsAPasswordTokenSecretOrEmail() throws IOException {
        String email = "ada.lovelace@example.com";
        String stranger = "no.such.person@example.com";
        String wrong = "a-wrong-password-7";
        String user = "{'email':'%s','password':'%s'}".formatted(email, TestTenant.PASSWORD);
        Parallel.times(4, index -> site.admin().post("/api/v1/users", user));
        Reply app = newApplication(site.admin());
        String secret = app.text("/data/client_secret");
        String authorize = authorizeUrl(site.url(), app);

        assertThat(new Visitor().signIn(authorize, email, wrong).header("Location"))
                .isNull();
        assertThat(new Visitor().signIn(authorize, stranger, wrong).header("Location"))
                .isNull();
        String code =
                new Visitor().signIn(authorize, email, TestTenant.PASSWORD).redirected("code");
        Reply tokens = site.http()
                .form(
                        "/oauth2/token",
                        "client_id",
                        app.id(),
                        "client_secret",
                        secret,
                        "grant_type",
                        "authorization_code",
                        "code",
                        code,
                        "redirect_uri",
                        TestApp.CALLBACK,
                        "code_verifier",
                        TestApp.VERIFIER)
                .expect(200);
        String access = tokens.text("/access_token");
        String refresh = tokens.text("/refresh_token");
        for (int status : List.of(200, 400)) {
            site.http()
                    .form(
                            "/oauth2/token",
                            "client_id",
                            app.id(),
                            "client_secret",
                            secret,
                            "grant_type",
                            "refresh_token",
                            "refresh_token",
                            refresh)
                    .expect(status);
        }
        site.http()
                .form(
                        "/oauth2/token",
                        "client_id",
                        app.id(),
                        "client_secret",
                        wrong,
                        "grant_type",
                        "client_credentials")
                .expect(401);
        for (String value : List.of(email, wrong, secret, access)) {
            sendMalformedRequestsWith(value);
        }

        String[] secrets = {
            "ada.lovelace",
            "no.such.person",
            wrong,
            TestTenant.PASSWORD,
            secret,
            code,
            access,
            refresh,
            tokens.text("/id_token"),
            site.firstRun("admin_password"),
            site.firstRun("operator_key"),
            site.firstRun("secret_key"),
            site.postgresPassword(),
            Files.readString(site.data().resolve("master.key")).strip()
        };
        assertThat(server.output()).contains("is ready").doesNotContain(secrets);
        assertThat(Files.readString(site.data().resolve("postgres/postgres.log")))
                .contains("ready to accept connections")
                .doesNotContain(secrets);
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void sigtermExitsWithZeroAndLeavesNoDatabaseRunning() throws IOException {
        if (!server.isAlive()) {
            server = site.serve().awaitReady();
        }
        assertThat(site.postgresProcesses()).isNotEmpty();
        String before = server.output();

        assertThat(server.stop()).isZero();

        assertThat(server.output()).isEqualTo(before + "Gatebook has stopped.\n");
        await().until(() -> site.postgresProcesses().isEmpty());
        assertThat(site.data().resolve("postgres/data/postmaster.pid")).doesNotExist();
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void aWrongMasterKeyIsRefusedAndLeavesNoDatabaseRunning() throws IOException {
        server.stop();
        assertThat(site.serve(Map.of("GATEBOOK_MASTER_KEY", MasterKey.generate()))
                        .refusal())
                .isEqualTo("The master key is wrong: this database was created with a different one.");
        await().until(() -> site.postgresProcesses().isEmpty());
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void aMissingMasterKeyIsRefusedAndNotReplaced() throws IOException {
        server.stop();
        Path key = site.data().resolve("master.key");
        Path aside = Files.move(key, site.folder().resolve("aside"));
        try {
            assertThat(site.serve().refusal()).startsWith("The master key is missing: restore " + key);
            assertThat(key).doesNotExist();
        } finally {
            Files.move(aside, key);
        }
    }

    @Test
    @Order(Order.DEFAULT + 3)
    void aLaterStartKeepsTheFirstRunAndWarnsOfAChangedPublicUrl() throws IOException {
        String credentials = Files.readString(site.firstRunFile());
        server.stop();

        server = site.serve(Map.of(), "--public-url", "https://id.example.com").awaitReady();

        site.admin().get("/api/v1/users").expect(200);
        assertThat(site.http().get("/.well-known/openid-configuration").text("/issuer"))
                .isEqualTo("https://id.example.com");
        assertThat(site.firstRunFile()).hasContent(credentials);
        assertThat(server.output())
                .contains(
                        "The public URL was " + site.url() + " and is now https://id.example.com",
                        "issuers change",
                        "passkeys")
                .doesNotContain("first-run.json");
    }

    private static Reply newApplication(Http admin) {
        return admin.post(
                        "/api/v1/applications",
                        "{'name':'Notes','type':'server','redirect_uris':['%s']}".formatted(TestApp.CALLBACK))
                .expect(201);
    }

    private static String authorizeUrl(String issuer, Reply app) {
        return issuer + "/oauth2/authorize?"
                + Http.encode(
                        "response_type",
                        "code",
                        "client_id",
                        app.id(),
                        "redirect_uri",
                        TestApp.CALLBACK,
                        "scope",
                        "openid email offline_access",
                        "code_challenge",
                        TestApp.CHALLENGE,
                        "code_challenge_method",
                        "S256");
    }

    private static String postgresSetting(String name) throws IOException, SQLException {
        try (Connection connection =
                site.postgres(site.postgresPassword()).dataSource().getConnection()) {
            return Jdbc.list(connection, "SELECT current_setting(?)", row -> row.getString(1), name)
                    .get(0);
        }
    }

    private static void sendMalformedRequestsWith(String value) throws IOException {
        Http admin = site.admin();
        List<Reply> replies = List.of(
                admin.post("/api/v1/users", "{'password':" + value),
                admin.post("/api/v1/users", "{'email':['%s']}".formatted(value)),
                admin.post("/api/v1/users", "{'%s':1}".formatted(value)),
                admin.post("/api/v1/users", "{'email':'a@example.com','name':'%s\\u0000'}".formatted(value)),
                admin.send("POST", "/api/v1/users", value, "{}"),
                admin.get("/api/v1/users/" + value + "%00"),
                admin.get("/api/v1/audit/events?from=" + value),
                admin.get("/no-such-route/" + value),
                site.http().bearer(value + "x").get("/oauth2/userinfo"),
                site.http().with("Authorization", "Basic " + value).form("/oauth2/token", "grant_type", value),
                site.http()
                        .send(
                                "POST",
                                "/oauth2/token",
                                "application/x-www-form-urlencoded",
                                "client_secret=" + value + "%zz"));
        assertThat(replies)
                .allSatisfy(reply ->
                        assertThat(reply.status()).as("%s", reply.response()).isBetween(400, 499));
        for (String head : List.of(
                "GET /oauth2/authorize?login_hint=" + value + "%zz HTTP/1.1\r\nHost: localhost",
                "GET /" + value + "|{ HTTP/1.1\r\nHost: localhost",
                "GET / " + value + "\r\nHost: localhost",
                "GET / HTTP/1.1\r\nHost: localhost:" + value,
                "GET / HTTP/1.1\r\nHost: localhost\r\nAuthorization " + value,
                "POST /oauth2/token HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + value)) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), site.port())) {
                socket.setSoTimeout(60_000);
                socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .as(head)
                        .matches("HTTP/1\\.[01] 4\\d\\d");
            }
        }
    }
}
