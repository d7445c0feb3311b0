package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestCertificate;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.embedded.EmbeddedPostgres;
import dev.gatebook.persistence.shared.vault.MasterKey;
import dev.gatebook.persistence.shared.vault.MasterKeyRotation;
import io.r2dbc.spi.ConnectionFactory;
import java.nio.file.Files;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.DirectFieldAccessor;
import reactor.core.publisher.Mono;

class OperationIT {
    @Test
    void aLostOperatorKeyIsReplacedWhileTheServerRunsAndMetricsHaveTheirOwnPort() throws Exception {
        int port = TestServer.freePort();
        Node node = Node.fresh().with("METRICS_PORT", Integer.toString(port));
        assertThat(node.run("recover-operator").refusal()).contains("never run");
        try (Server server = node.start()) {
            assertThat(server.firstCredentials()).isPresent();

            Http operator = node.http().bearer(node.succeed("recover-operator").strip());

            assertThat(operator.with("X-Tenant-ID", "system")
                            .get("/api/v1/audit/events?type=api_key.created")
                            .expect(200)
                            .body())
                    .contains("Recovered operator key");
            operator.get("/api/v1/operator/plans").expect(200);
            node.http().get("/metrics").expect(404);
            assertThat(Http.at("http://localhost:" + port)
                            .get("/metrics")
                            .expect(200)
                            .body())
                    .contains(
                            "gatebook_requests_seconds_count{route=\"/api/v1/\",status=\"200\"} 2",
                            "gatebook_requests_seconds_count{route=\"other\",status=\"404\"} 1",
                            "gatebook_jobs_overdue 0",
                            "gatebook_write_pool_waiting 0",
                            "gatebook_read_pool_waiting 0",
                            "jvm_memory_used_bytes");
            node.holding("operator_key").get("/api/v1/operator/plans").expect(401);
        }
    }

    @Test
    void aNodeThatWasCutOffDuringARotationWritesNothingMore() throws Exception {
        Node node = Node.fresh();
        String next = MasterKey.generate();
        try (Server server = node.start();
                Connection connection = node.database().dataSource().getConnection()) {
            node.addUser("ada@example.com");
            assertThat(server.firstCredentials()).isPresent();
            MasterKey old = MasterKey.parse(node.variables().get("GATEBOOK_MASTER_KEY"), "");
            await().ignoreException(CannotStart.class)
                    .atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> {
                        connection.setAutoCommit(true);
                        Jdbc.list(
                                connection,
                                "SELECT pg_terminate_backend(pid, 1000) FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()",
                                row -> true);
                        MasterKeyRotation.run(connection, old, MasterKey.parse(next, ""));
                    });

            assertThat(Stream.of("grace", "alan", "edsger")
                            .map(name -> node.holding("secret_key")
                                    .post("/api/v1/users", "{'email':'%s@example.com'}".formatted(name))
                                    .status()))
                    .allMatch(status -> status >= 500);
        }

        // As after an interruption, the command finds its work done.
        node.with("NEW_MASTER_KEY", next).succeed("rotate-master-key");
        try (Server server = node.with("MASTER_KEY", next).start()) {
            assertThat(server.firstCredentials()).isEmpty();
            assertThat(node.holding("secret_key").get("/api/v1/users").data()).hasSize(1);
            node.signIn("ada@example.com");
        }
    }

    @Test
    void theDatabasesCertificateAndNameAreVerified() throws Exception {
        TestCertificate certificate = TestCertificate.of("localhost");
        try (EmbeddedPostgres postgres =
                        EmbeddedPostgres.start(TestPostgres.withPrograms(GatebookProcess.newFolder()));
                Connection admin = postgres.address().dataSource().getConnection()) {
            String pem = Files.readString(certificate.pem()) + "-----BEGIN PRIVATE KEY-----\n"
                    + certificate.privateKey().replaceAll(".{64}(?=.)", "$0\n") + "\n-----END PRIVATE KEY-----";
            for (String sql : List.of(
                    "COPY (SELECT string_to_table('" + pem.replace("\r", "")
                            + "', E'\\n')) TO PROGRAM 'umask 077; tee server.key >server.crt'",
                    "ALTER SYSTEM SET ssl = on",
                    "DO 'BEGIN PERFORM pg_reload_conf(); END'")) {
                Jdbc.update(admin, sql);
            }
            await().until(() ->
                    Jdbc.list(admin, "SHOW ssl", row -> row.getString(1)).equals(List.of("on")));
            Node node = Node.fresh();
            BiFunction<String, String, Node> at = (host, options) -> node.with(
                    "DATABASE_URL",
                    "postgres://gatebook:%s@%s:%d/postgres?sslmode=%s"
                            .formatted(
                                    postgres.address().password().value(),
                                    host,
                                    postgres.address().port(),
                                    options));

            assertThat(List.of(
                            at.apply("localhost", "verify-full"),
                            at.apply(
                                    "localhost",
                                    "verify-ca&sslrootcert="
                                            + TestCertificate.of("localhost").pem()),
                            at.apply("127.0.0.1", "verify-full&sslrootcert=" + certificate.pem())))
                    .allSatisfy(wrong ->
                            assertThatThrownBy(wrong::start).hasMessageStartingWith("Cannot connect to the database"))
                    .allSatisfy(wrong -> assertThatThrownBy(() -> connectForReading(wrong.database()))
                            .hasStackTraceContaining("SSL"));
            try (Server server = at.apply("localhost", "verify-full&sslrootcert=" + certificate.pem())
                    .start()) {
                assertThat(server.firstCredentials()).isPresent();
                node.holding("secret_key").get("/api/v1/users").expect(200);
                // PostgreSQL 18 lists a connection that is still signing in, with no user and no TLS yet.
                assertThat(Jdbc.list(
                                admin,
                                "SELECT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE pid <> pg_backend_pid() AND usename IS NOT NULL",
                                row -> row.getBoolean(1)))
                        .hasSizeGreaterThan(2)
                        .containsOnly(true);
            }
        }
    }

    /** A start never gets this far with a wrong certificate, but the database may show another one later. */
    private static void connectForReading(DatabaseAddress address) throws Exception {
        try (AutoCloseable pool = (AutoCloseable) BeanUtils.instantiateClass(
                Class.forName("dev.gatebook.persistence.shared.database.ReadPool")
                        .getDeclaredConstructor(DatabaseAddress.class),
                address)) {
            Mono.from(((ConnectionFactory) new DirectFieldAccessor(pool).getPropertyValue("pool")).create())
                    .block();
        }
    }
}
