package dev.gatebook.persistence.shared.database;

import dev.gatebook.domain.shared.value.Refusal;
import io.r2dbc.spi.R2dbcException;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.springframework.dao.DataAccessException;
import org.springframework.r2dbc.core.DatabaseClient;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** Runs queries without blocking. */
@Component
public class Reads {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(25);

    private final Database database;
    private final DatabaseClient client;

    public Reads(Database database) {
        this.database = database;
        this.client = DatabaseClient.builder()
                .connectionFactory(database.r2dbc().connections())
                .namedParameters(false)
                .build();
    }

    public <T> Mono<List<T>> list(Query query, Function<Columns, T> mapper) {
        return Mono.deferContextual(context -> context.<BorrowedConnection>getOrEmpty(BorrowedConnection.class)
                .map(lent -> Mono.just(lent.list(query, mapper)))
                .orElseGet(() -> pooled(query, mapper)));
    }

    /** The Reactor context in which every read blocks on this connection. It is for a thread that owns the connection. */
    public static Context through(Connection connection) {
        return Context.of(BorrowedConnection.class, new BorrowedConnection(connection));
    }

    private <T> Mono<List<T>> pooled(Query query, Function<Columns, T> mapper) {
        if (database.isAway()) {
            return Mono.error(Database.UNAVAILABLE);
        }
        return Mono.defer(() -> client.sql(query.sql())
                        .bindValues(query.arguments())
                        .map(row -> mapper.apply(new Columns(row)))
                        .all()
                        .collectList())
                .timeout(TIME_LIMIT, Mono.error(this::giveUpConnections))
                .onErrorMap(Reads::isOutage, failure -> Database.UNAVAILABLE);
    }

    public <T> Mono<T> one(Query query, Function<Columns, T> mapper) {
        return list(query, mapper).mapNotNull(rows -> rows.isEmpty() ? null : rows.get(0));
    }

    public Mono<Boolean> exists(Query query) {
        return one(query, row -> true).hasElement();
    }

    public Mono<Boolean> isReachable() {
        return exists(Query.of("SELECT 1")).timeout(Duration.ofSeconds(2)).onErrorReturn(false);
    }

    /** Waiting for the pool (6 s) and a statement (15 s) end before our limit. So this connection is dead, and would go back into the pool. */
    private Refusal giveUpConnections() {
        database.r2dbc().sever();
        return Database.UNAVAILABLE;
    }

    private static boolean isOutage(Throwable failure) {
        if (failure instanceof DataAccessException) {
            return !(failure.getCause() instanceof R2dbcException cause) || Jdbc.isOutage(cause.getSqlState());
        }
        return failure instanceof TimeoutException;
    }
}
