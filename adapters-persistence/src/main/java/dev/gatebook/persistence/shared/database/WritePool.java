package dev.gatebook.persistence.shared.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import org.postgresql.ds.PGSimpleDataSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** The JDBC connections, for writes and other work that blocks. */
final class WritePool extends DelegatingDataSource implements AutoCloseable {

    private final Set<Connection> opened = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final BooleanSupplier away;
    private final HikariDataSource pool;

    WritePool(DatabaseAddress address, String setUp, BooleanSupplier away) {
        PGSimpleDataSource source = address.dataSource();
        source.setSocketTimeout(30);
        HikariConfig config = new HikariConfig();
        config.setDataSource(new DelegatingDataSource(source) {
            @Override
            public Connection getConnection() throws SQLException {
                Connection connection = super.getConnection();
                opened.add(connection);
                return connection;
            }
        });
        config.setPoolName("jdbc");
        config.setMaximumPoolSize(20);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(2000);
        config.setValidationTimeout(1000);
        // Preconditions must see what was committed before the head's lock was granted.
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        config.setConnectionInitSql(setUp);
        this.away = away;
        this.pool = new HikariDataSource(config);
        setTargetDataSource(pool);
    }

    @Override
    public Connection getConnection() throws SQLException {
        if (away.getAsBoolean()) {
            throw new SQLTransientConnectionException("The database is away.", "08001");
        }
        return super.getConnection();
    }

    HikariPoolMXBean use() {
        return pool.getHikariPoolMXBean();
    }

    /** Closes every socket, which fails the work that waits on one. A TLS socket's close waits for a stuck write, so each has a thread. */
    void sever() {
        pool.getHikariPoolMXBean().softEvictConnections();
        for (Connection connection : opened.toArray(new Connection[0])) {
            try {
                connection.abort(WritePool::inBackground);
            } catch (SQLException ignored) {
                // Its socket's own time limit is left.
            }
        }
    }

    @Override
    public void close() {
        pool.close();
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "jdbc-abort");
        thread.setDaemon(true);
        thread.start();
    }
}
