package dev.gatebook.persistence.shared.database;

import dev.gatebook.domain.shared.value.Refusal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A migrated database and its connection pools. */
public final class Database implements AutoCloseable {
    public static final Refusal UNAVAILABLE = Refusal.unavailable("The database is not available. Try again shortly.");

    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final int OLDEST_VERSION = 15;

    // Every statement on this pool is a look-up by key. Pinning generic index plans spares planning, and keeps a plan
    // made while a table was small from scanning it once it has grown. A node that is frozen or cut off cannot hold a
    // chain's head for long.
    private static final String SESSION_SETUP = """
        SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off;
        SET idle_in_transaction_session_timeout = '20s';
            SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
        SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'""";

    private final DatabaseAddress address;
    private final WritePool jdbc;
    private final ReadPool r2dbc;
    private volatile boolean away;

    private Database(DatabaseAddress address, String fence) {
        this.address = address;
        this.jdbc = new WritePool(address, SESSION_SETUP + ";" + fence, this::isAway);
        this.r2dbc = new ReadPool(address);
    }

    public static Database open(DatabaseAddress address) {
        migrate(address, "latest");
        try (Connection connection = address.dataSource().getConnection()) {
            return new Database(address, NodeFence.entry(connection));
        } catch (SQLException failure) {
            throw cannotConnect(address, failure);
        }
    }

    public static void migrate(DatabaseAddress address, String version) {
        requireUsable(address);
        try {
            // No pattern is ignored, so a schema from a newer Gatebook is refused.
            Flyway.configure()
                    .dataSource(address.dataSource())
                    .target(version)
                    .callbacks(new ForeignGrants())
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (FlywayException failure) {
            throw new CannotStart(
                    "The database at " + address.place() + " cannot be migrated: " + summary(failure), failure);
        }
    }

    public DatabaseAddress address() {
        return address;
    }

    public DataSource jdbc() {
        return jdbc;
    }

    /** A connection outside the pool, for long work that keeps temporary tables. Blocks. */
    public Connection connectAlone(Duration patience) throws SQLException {
        PGSimpleDataSource source = address.dataSource();
        source.setSocketTimeout((int) patience.toSeconds());
        Connection connection = source.getConnection();
        try (Statement setUp = connection.createStatement()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
            setUp.execute(SESSION_SETUP);
            return connection;
        } catch (SQLException failure) {
            connection.close();
            throw failure;
        }
    }

    /**
     * From now until {@link #markPresent}, work that needs the database fails at once, as does the work that waits for it.
     * Otherwise each request would sit out a time limit of its own, and hold up the queue behind it meanwhile.
     */
    public void markAway(SQLException cause) {
        if (!away) {
            away = true;
            LOG.warn("The database is away, so requests get 503 until it is back: {}", summary(cause));
            jdbc.sever();
            r2dbc.sever();
        }
    }

    public void markPresent() {
        if (away) {
            away = false;
            LOG.info("The database is back.");
        }
    }

    public boolean isAway() {
        return away;
    }

    Map<String, Supplier<Number>> poolUse() {
        return Map.of(
                "write_pool.busy",
                () -> jdbc.use().getActiveConnections(),
                "write_pool.waiting",
                () -> jdbc.use().getThreadsAwaitingConnection(),
                "read_pool.busy",
                () -> r2dbc.use().acquiredSize(),
                "read_pool.waiting",
                () -> r2dbc.use().pendingAcquireSize());
    }

    ReadPool r2dbc() {
        return r2dbc;
    }

    @Override
    public void close() {
        r2dbc.close();
        jdbc.close();
    }

    private static void requireUsable(DatabaseAddress address) {
        try (Connection connection = address.dataSource().getConnection();
                PreparedStatement statement = connection.prepareStatement(
                        "SELECT current_setting('server_encoding'), current_setting('fsync')");
                ResultSet settings = statement.executeQuery()) {
            settings.next();
            if (connection.getMetaData().getDatabaseMajorVersion() < OLDEST_VERSION
                    || !settings.getString(1).equals("UTF8")) {
                throw new CannotStart("The database at " + address.place() + " must be PostgreSQL " + OLDEST_VERSION
                        + " or newer, with the encoding UTF8.");
            }
            if (!settings.getString(2).equals("on")) {
                LOG.warn("The database runs with fsync off, so a crash of its machine can lose answered writes.");
            }
        } catch (SQLException failure) {
            throw cannotConnect(address, failure);
        }
    }

    private static CannotStart cannotConnect(DatabaseAddress address, SQLException failure) {
        return new CannotStart(
                "Cannot connect to the database at " + address.place() + ": " + summary(failure), failure);
    }

    /** Its first sentence. */
    public static String summary(Exception failure) {
        return String.valueOf(failure.getMessage()).replaceAll("\\s+", " ").replaceFirst("\\. .*|\\.$", "") + ".";
    }
}
