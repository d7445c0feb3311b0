package dev.gatebook.persistence.shared.cache;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.postgresql.ds.PGSimpleDataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Carries cache invalidations between nodes by NOTIFY. PostgreSQL delivers notifications in commit order, so when this
 * node's own heartbeat comes back, everything committed before it was sent has arrived too. A heartbeat that fails, and then a new connection that fails too, is how the node learns that the database is away.
 */
@Component
public class ChangeFeed implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ChangeFeed.class);
    private static final String CHANNEL = "gatebook_changes";
    private static final Duration HEARTBEAT = Duration.ofMillis(250);
    private static final int PATIENCE_SECONDS = 3;
    // A payload must stay under 8,000 bytes.
    private static final int KEYS_PER_NOTIFICATION = 50;

    private final Database database;
    private final NodeCache cache;
    private final PGSimpleDataSource source;
    private final String node;
    private final Thread listener = new Thread(this::listenForever, "change-feed");
    private volatile boolean closed;
    private boolean hasConnected;

    public ChangeFeed(Database database, NodeCache cache, IdGenerator ids) {
        this.database = database;
        this.cache = cache;
        this.node = "gatebook_" + ids.next("").toLowerCase(Locale.ROOT);
        this.source = database.address().dataSource();
        source.setApplicationName("gatebook-changes");
        source.setSocketTimeout(PATIENCE_SECONDS);
        source.setLoginTimeout(PATIENCE_SECONDS);
        listener.setDaemon(true);
        listener.start();
    }

    /**
     * Every node hears of the keys if, and when, the connection's transaction commits. That includes this one, since a
     * commit whose answer was lost may take effect after its writer has invalidated them.
     */
    public void announce(Connection connection, Collection<String> keys) throws SQLException {
        List<String> all = List.copyOf(keys);
        for (int start = 0; start < all.size(); start += KEYS_PER_NOTIFICATION) {
            notify(
                    connection,
                    CHANNEL,
                    String.join(" ", all.subList(start, Math.min(all.size(), start + KEYS_PER_NOTIFICATION))));
        }
    }

    @Override
    public void close() throws InterruptedException {
        closed = true;
        listener.join(Duration.ofSeconds(6).toMillis());
    }

    private void listenForever() {
        boolean reported = false;
        while (!closed) {
            try (Connection connection = connect()) {
                Jdbc.update(connection, "LISTEN " + CHANNEL + "; LISTEN " + node);
                cache.clear();
                reported = false;
                listen(connection);
            } catch (SQLException | RuntimeException | Error failure) {
                if (!reported) {
                    LOG.info(
                            "Lost the database's change feed; caches are off until it is back: {}",
                            failure.getMessage());
                }
                reported = true;
                LockSupport.parkNanos(HEARTBEAT.toNanos());
            }
        }
    }

    /** A database that refuses for a reason of its own, such as too many clients, still serves the open connections. */
    private Connection connect() throws SQLException {
        try {
            Connection connection = source.getConnection();
            hasConnected = true;
            database.markPresent();
            return connection;
        } catch (SQLException failure) {
            if (hasConnected && Jdbc.isUnreachable(failure.getSQLState())) {
                database.markAway(failure);
            } else {
                database.markPresent();
            }
            throw failure;
        }
    }

    private void listen(Connection connection) throws SQLException {
        long nextBeat = System.nanoTime();
        while (!closed) {
            if (System.nanoTime() - nextBeat >= 0) {
                nextBeat = System.nanoTime() + HEARTBEAT.toNanos();
                notify(connection, node, Long.toString(System.nanoTime()));
            }
            for (PGNotification heard :
                    connection.unwrap(PGConnection.class).getNotifications((int) HEARTBEAT.toMillis() / 2)) {
                if (heard.getName().equals(node)) {
                    cache.heardUpTo(Long.parseLong(heard.getParameter()));
                } else {
                    cache.invalidate(Arrays.asList(heard.getParameter().split(" ")));
                }
            }
        }
    }

    private static void notify(Connection connection, String channel, String payload) throws SQLException {
        Jdbc.list(connection, "SELECT pg_notify(?, ?)", row -> true, channel, payload);
    }
}
