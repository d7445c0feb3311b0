package dev.gatebook.persistence.shared.writer;

import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.persistence.shared.cache.ChangeFeed;
import dev.gatebook.persistence.shared.cache.HeadWatch;
import dev.gatebook.persistence.shared.cache.NodeCache;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Commits a batch of independent appends in one transaction. */
@Component
class BatchCommit {
    private static final Logger LOG = LoggerFactory.getLogger(BatchCommit.class);
    private static final Set<String> CONFLICTS = Set.of("23505", "40001", "40P01");

    private final Database database;
    private final List<Projection> projections;
    private final Preconditions preconditions;
    private final NodeCache cache;
    private final ChangeFeed feed;
    private final HeadWatch watch;
    private final Clock clock;

    BatchCommit(
            Database database,
            List<Projection> projections,
            Preconditions preconditions,
            NodeCache cache,
            ChangeFeed feed,
            HeadWatch watch,
            Clock clock) {
        this.watch = watch;
        this.database = database;
        this.projections = projections;
        this.preconditions = preconditions;
        this.cache = cache;
        this.feed = feed;
        this.clock = clock;
    }

    /** Answers with a reply for each append, to be run once. A failure of one append never fails another. */
    List<Runnable> commit(List<Append> batch) {
        Statements sql = new Statements();
        boolean committing = false;
        // The pool rolls back whatever is uncommitted when a connection returns to it.
        try (Connection connection = database.jdbc().getConnection()) {
            connection.setAutoCommit(false);
            List<Runnable> replies = write(connection, batch, sql);
            committing = true;
            connection.commit();
            return replies;
        } catch (SQLException | RuntimeException | Error failure) {
            String state = Jdbc.stateOf(failure);
            // Nobody knows whether a failed commit took effect, so it is never tried again.
            if (committing || Jdbc.isOutage(state)) {
                if (!database.isAway()) {
                    LOG.warn("A write to the ledger failed: {}", failure.getMessage());
                }
                return failAll(batch, Database.UNAVAILABLE);
            }
            if (batch.size() == 1) {
                return failAll(batch, CONFLICTS.contains(state) ? new Conflict() : failure);
            }
        } finally {
            if (committing) {
                cache.invalidate(sql.outdated());
            }
        }
        int half = batch.size() / 2;
        return Stream.concat(
                        commit(batch.subList(0, half)).stream(), commit(batch.subList(half, batch.size())).stream())
                .toList();
    }

    private List<Runnable> write(Connection connection, List<Append> batch, Statements sql) throws SQLException {
        Heads heads = Heads.lock(
                connection,
                batch.stream().flatMap(append -> append.chains.stream()).collect(Collectors.toSet()),
                clock);
        Set<Requirement> failing = preconditions.failing(connection, batch);
        // Changes and projections share no table. Kept apart, more of their statements repeat and so travel together.
        Statements changes = new Statements();
        List<Runnable> replies = new ArrayList<>(batch.size());
        for (Append append : batch) {
            Optional<RuntimeException> failed = append.failureAmong(failing);
            if (heads.refuse(append)) {
                replies.addAll(failAll(List.of(append), Ledger.CLOSED));
            } else if (failed.isPresent()) {
                replies.addAll(failAll(List.of(append), failed.get()));
            } else {
                append.opened.forEach(chain -> heads.open(chain, changes));
                append.closed.forEach(chain -> heads.close(chain, changes));
                append.changes.forEach(change -> change.accept(changes));
                append.jobs.forEach(job -> job.enqueue(connection, heads.now()));
                Optional<String> position = project(append, heads, sql);
                replies.add(() -> append.committed.complete(position));
            }
        }
        changes.flush(connection);
        sql.flush(connection);
        heads.store(connection);
        feed.announce(connection, sql.outdated());
        replies.add(() -> heads.all().forEach(watch::reached));
        return replies;
    }

    private Optional<String> project(Append append, Heads heads, Statements sql) {
        RecordedEvent last = null;
        for (RecordedEvent recorded : heads.add(append.events)) {
            last = recorded;
            append.recordedAt = recorded.at();
            for (Projection projection : projections) {
                projection.apply(recorded, sql);
            }
        }
        return Optional.ofNullable(last).map(recorded -> Freshness.position(recorded.chain(), recorded.position()));
    }

    private static List<Runnable> failAll(List<Append> appends, Throwable failure) {
        return appends.stream()
                .<Runnable>map(append -> () -> append.committed.completeExceptionally(failure))
                .toList();
    }
}
