package dev.gatebook.persistence.audit.rebuild;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.application.audit.rebuild.Projections;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.persistence.audit.proof.ChainVerifier;
import dev.gatebook.persistence.shared.cache.ChangeFeed;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.database.Workers;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.ScratchTables;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.writer.Heads;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;

/**
 * Makes a chain's projections again from the ledger and the vault, in {@link ScratchTables} tables and without a lock. Only
 * if the tables that serve turn out to differ does it lock the chain's head, for the one transaction that corrects
 * them. It checks no precondition and queues no job.
 */
@Component
public class Rebuild implements Projections, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Rebuild.class);

    private final Database database;
    private final SortedMap<String, Projection> projections = new TreeMap<>();
    private final ChainVerifier verifier;
    private final KeyStore keys;
    private final NodeCache cache;
    private final ChangeFeed feed;
    private final Clock clock;
    private final Workers thread = new Workers("ledger-rebuild-", 1, 16);

    Rebuild(
            Database database,
            List<Projection> all,
            ChainVerifier verifier,
            KeyStore keys,
            NodeCache cache,
            ChangeFeed feed,
            Clock clock) {
        this.database = database;
        all.forEach(projection -> projections.put(projection.name(), projection));
        this.verifier = verifier;
        this.keys = keys;
        this.cache = cache;
        this.feed = feed;
        this.clock = clock;
    }

    @Override
    public SortedSet<String> names() {
        return new TreeSet<>(projections.keySet());
    }

    /** The tables that a rebuild replaces, each with the column that names its source chain. */
    public Map<String, String> tables() {
        return tablesOf(projections.values());
    }

    @Override
    public Flux<Long> rebuild(ChainId chain, Collection<String> names) {
        return Flux.create(
                sink -> sink.onCancel(thread.run(() -> {
                            run(chain, names, position -> {
                                if (sink.isCancelled()) {
                                    throw Database.UNAVAILABLE;
                                }
                                sink.next(position);
                            });
                            return true;
                        })
                        .subscribe(done -> sink.complete(), sink::error)),
                FluxSink.OverflowStrategy.LATEST);
    }

    @Override
    public void close() {
        thread.close();
    }

    private void run(ChainId chain, Collection<String> names, LongConsumer progress) {
        Long bad = verifier.verify(chain, null).firstBadPosition();
        if (bad != null) {
            throw Refusal.conflict(
                    "ledger_invalid",
                    "The ledger does not verify at position " + bad + ", so nothing was rebuilt from it.");
        }
        try (ScratchTables scratch = ScratchTables.open(database, tables().keySet(), Duration.ofMinutes(30))) {
            new Pass(
                            scratch,
                            chain,
                            names.stream()
                                    .map(name -> requireNonNull(projections.get(name)))
                                    .toList())
                    .run(progress);
        } catch (SQLException failure) {
            LOG.warn("The rebuild of {} failed with the SQL state {}", chain, failure.getSQLState());
            // A full disk or temp_file_limit would only be reached again.
            throw "53100".equals(failure.getSQLState()) || "53400".equals(failure.getSQLState())
                    ? Refusal.conflict("no_room", "The database has no room for a second copy of these tables.")
                    : Jdbc.translate(failure);
        } catch (IllegalStateException failure) {
            LOG.warn("The rebuild of {} failed", chain, failure);
            throw failure;
        }
    }

    private static Map<String, String> tablesOf(Collection<Projection> some) {
        Map<String, String> tables = new TreeMap<>();
        some.forEach(projection -> tables.putAll(projection.tables()));
        return tables;
    }

    private final class Pass {
        private final ScratchTables scratch;
        private final Connection connection;
        private final ChainId chain;
        private final List<Projection> chosen;
        private long position;

        Pass(ScratchTables scratch, ChainId chain, List<Projection> chosen) {
            this.scratch = scratch;
            this.connection = scratch.connection();
            this.chain = chain;
            this.chosen = chosen;
        }

        void run(LongConsumer progress) throws SQLException {
            String schema = Jdbc.list(connection, "SELECT quote_ident(current_schema())", row -> row.getString(1))
                    .get(0);
            connection.setAutoCommit(false);
            // A commit for each page lets PostgreSQL reuse the room of rows that are updated again and again.
            while (replayPage() > 100) {
                connection.commit();
                progress.accept(position);
            }
            connection.commit();
            Jdbc.update(connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            catchUp();
            Map<String, String> tables = tablesOf(chosen);
            boolean differs = false;
            for (Map.Entry<String, String> table : tables.entrySet()) {
                differs =
                        differs || new TableCopy(connection, schema, table.getKey(), table.getValue(), chain).differs();
            }
            connection.commit();
            progress.accept(position);
            // Even tables that are right now may have been wrong when a node read its copies.
            List<String> outdated = NodeCache.everythingFrom(chain);
            try {
                if (differs) {
                    correct(schema, tables);
                }
                Jdbc.update(
                        connection,
                        "INSERT INTO rebuilds VALUES (?, 1) ON CONFLICT (chain_id) DO UPDATE SET times = rebuilds.times + 1",
                        chain);
                feed.announce(connection, outdated);
                connection.commit();
            } finally {
                cache.invalidate(outdated);
            }
        }

        private void correct(String schema, Map<String, String> tables) throws SQLException {
            catchUp();
            connection.commit();
            if (Heads.lock(connection, List.of(chain), clock).isClosed(chain)) {
                throw Ledger.CLOSED;
            }
            catchUp();
            for (Map.Entry<String, String> table : tables.entrySet()) {
                new TableCopy(connection, schema, table.getKey(), table.getValue(), chain).correct();
            }
        }

        private void catchUp() throws SQLException {
            int replayed;
            do {
                replayed = replayPage();
            } while (replayed == StoredEvent.PAGE);
        }

        private int replayPage() throws SQLException {
            List<StoredEvent> page = StoredEvent.after(connection, chain, position);
            if (!page.isEmpty()) {
                scratch.replay(
                        chosen,
                        page,
                        keys.namedIn(
                                chain,
                                page.stream().map(row -> new String(row.body().payload(), UTF_8))));
                position = page.get(page.size() - 1).position();
            }
            return page.size();
        }
    }
}
