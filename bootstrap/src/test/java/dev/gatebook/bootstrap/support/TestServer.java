package dev.gatebook.bootstrap.support;

import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.config.ServeOptions;
import dev.gatebook.bootstrap.server.Server;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.audit.rebuild.Rebuild;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.springframework.jdbc.support.JdbcUtils;
import tools.jackson.databind.JsonNode;

/** A node in this JVM. Most tests share one and each makes a tenant of its own. */
public final class TestServer implements AutoCloseable {
    private static TestServer shared;

    private final Map<String, String> environment;
    private final SteppingClock clock = new SteppingClock();
    private final SagaFaults faults = new SagaFaults();
    private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();
    private final Server server;
    private final JsonNode firstRun;

    private TestServer(Map<String, String> settings, JsonNode knownFirstRun, Object... beans) {
        try {
            environment = new HashMap<>(settings);
            environment.put("GATEBOOK_PORT", Integer.toString(freePort()));
            environment.putIfAbsent(
                    "GATEBOOK_DATA_DIR", TestPostgres.newFolder().toString());
            environment.putIfAbsent("GATEBOOK_PUBLIC_URL", url());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server = TestPostgres.closeAtExit(new Server(
                new ServeOptions().resolve(environment),
                clock,
                Stream.concat(Stream.of(faults, new QuickKeys()), Stream.of(beans))
                        .toList()));
        server.start();
        firstRun = server.firstCredentials().map(Http.JSON::readTree).orElse(knownFirstRun);
    }

    public static synchronized TestServer shared() {
        if (shared == null) {
            shared = start(Map.of("GATEBOOK_OUTBOUND_ALLOW", "127.0.0.1/32"));
        }
        return shared;
    }

    /** A new installation with these extra environment variables and beans. */
    public static TestServer start(Map<String, String> variables, Object... beans) {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("GATEBOOK_DATABASE_URL", TestPostgres.newDatabase());
        environment.put("GATEBOOK_MASTER_KEY", Fixtures.newMasterKey());
        return new TestServer(environment, null, beans);
    }

    /** Another node of the same installation, on a port of its own. */
    public TestServer secondNode() {
        return secondNode(Map.of());
    }

    public TestServer secondNode(Map<String, String> variables) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.putAll(variables);
        return new TestServer(changed, firstRun);
    }

    public void skip(Duration time) {
        if (shared != null
                && shared.environment.get("GATEBOOK_DATABASE_URL").equals(environment.get("GATEBOOK_DATABASE_URL"))) {
            throw new IllegalStateException(
                    "Later tests need the shared server's clock to be right. Start a server of your own.");
        }
        clock.skip(time);
    }

    public SagaFaults faults() {
        return faults;
    }

    public void rebuild(String chain) {
        part(Rebuild.class)
                .rebuild(ChainId.of(chain), part(Rebuild.class).names())
                .blockLast();
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    public String url() {
        return "http://localhost:" + environment.get("GATEBOOK_PORT");
    }

    public Path dataFolder() {
        return Path.of(environment.get("GATEBOOK_DATA_DIR"));
    }

    public String firstRun(String key) {
        return firstRun.required(key).asString();
    }

    public Http http() {
        return Http.at(url());
    }

    public Http operator() {
        return http().bearer(firstRun("operator_key"));
    }

    public String tenantsPath() {
        return "/api/v1/organizations/" + firstRun("organization_id") + "/tenants";
    }

    public <T> T part(Class<T> type) {
        return server.part(type);
    }

    public TestTenant newTenant() {
        return newTenant("Acme");
    }

    public TestTenant newTenant(String name) {
        String slug = "t" + UUID.randomUUID().toString().substring(0, 13);
        Reply created = operator()
                .post(tenantsPath(), "{'slug':'%s','name':'%s'}".formatted(slug, name))
                .expect(202);
        await().atMost(Duration.ofSeconds(60))
                .pollDelay(Duration.ofMillis(100))
                .pollInterval(Duration.ofMillis(40))
                .until(() -> operator()
                        .get(tenantsPath() + "/" + created.id())
                        .text("/data/state")
                        .equals("active"));
        return new TestTenant(this, created.id(), slug, created.text("/data/issuer"));
    }

    /** A connection outside the server's pools. */
    public Connection connect() throws SQLException {
        return part(Database.class).address().dataSource().getConnection();
    }

    /** The first column of each row, as text. A statement without rows needs a RETURNING clause. */
    public List<String> sql(String statement, Object... arguments) {
        try {
            // Tests poll with this, and a new connection costs far more than its statement.
            Connection kept = idle.poll();
            Connection connection = kept != null && kept.isValid(10) ? kept : connect();
            try {
                return Jdbc.list(connection, statement, row -> row.getString(1), arguments);
            } finally {
                idle.push(connection);
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public void close() {
        server.close();
        for (Connection connection; (connection = idle.poll()) != null; ) {
            JdbcUtils.closeConnection(connection);
        }
    }
}
