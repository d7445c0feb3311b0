package dev.gatebook.persistence.shared.database;

import io.r2dbc.pool.ConnectionPool;
import io.r2dbc.pool.ConnectionPoolConfiguration;
import io.r2dbc.pool.PoolMetrics;
import io.r2dbc.postgresql.PostgresqlConnectionConfiguration;
import io.r2dbc.postgresql.PostgresqlConnectionFactory;
import io.r2dbc.postgresql.client.SSLMode;
import io.r2dbc.spi.Connection;
import io.r2dbc.spi.ConnectionFactory;
import io.r2dbc.spi.ConnectionFactoryMetadata;
import io.r2dbc.spi.ValidationDepth;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The R2DBC connections, for queries. */
final class ReadPool implements AutoCloseable {
    private static final Duration MAX_IDLE = Duration.ofMinutes(30);

    private final Set<Connection> opened = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final ConnectionPool pool;

    ReadPool(DatabaseAddress address) {
        PostgresqlConnectionFactory driver = new PostgresqlConnectionFactory(configuration(address));
        ConnectionFactory noted = new ConnectionFactory() {
            @Override
            public Mono<? extends Connection> create() {
                return driver.create().doOnNext(opened::add);
            }

            @Override
            public ConnectionFactoryMetadata getMetadata() {
                return driver.getMetadata();
            }
        };
        this.pool = new ConnectionPool(ConnectionPoolConfiguration.builder(noted)
                .initialSize(2)
                .maxSize(10)
                .maxAcquireTime(Duration.ofSeconds(3))
                .maxCreateConnectionTime(Duration.ofSeconds(10))
                // By itself the pool passes over one closed connection for a query, and then fails it.
                .customizer(builder -> builder.evictionPredicate(
                        (connection, use) -> use.idleTime() >= MAX_IDLE.toMillis() || !isOpen(connection)))
                .build());
    }

    ConnectionFactory connections() {
        return pool;
    }

    PoolMetrics use() {
        return pool.getMetrics().orElseThrow();
    }

    /** Closes every connection, which fails the queries that wait on one. */
    void sever() {
        Flux.fromArray(opened.toArray(new Connection[0]))
                .flatMap(connection -> Mono.from(connection.close()).onErrorComplete())
                .subscribe();
    }

    @Override
    public void close() {
        pool.disposeLater().onErrorComplete().block(Duration.ofSeconds(10));
    }

    /** The driver answers a local check at once. */
    private static boolean isOpen(Connection connection) {
        return Mono.from(connection.validate(ValidationDepth.LOCAL)).toFuture().getNow(true);
    }

    private static PostgresqlConnectionConfiguration configuration(DatabaseAddress address) {
        PostgresqlConnectionConfiguration.Builder connection = PostgresqlConnectionConfiguration.builder()
                .host(address.host().replaceAll("[\\[\\]]", ""))
                .port(address.port())
                .database(address.database())
                .username(address.user())
                .password(address.password().value())
                .sslMode(SSLMode.fromValue(address.sslMode()))
                .applicationName("gatebook")
                .connectTimeout(Duration.ofSeconds(5))
                .tcpKeepAlive(true)
                .preparedStatementCacheQueries(256)
                .options(Map.of("jit", "off", "statement_timeout", "15s"));
        if (address.rootCertificate() != null) {
            connection.sslRootCert(address.rootCertificate());
        }
        return connection.build();
    }
}
