package dev.gatebook.persistence.audit.retention;

import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.LedgerPruned;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.EventCatalog;
import dev.gatebook.persistence.shared.event.Gap;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import dev.gatebook.persistence.shared.vault.SymmetricKey;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Plans the pruning of some events. It takes only those whose hash is right, so that no tampering is sealed over. It blocks. */
final class Pruning {
    private static final int CANDIDATES = 1000;
    private static final int ENOUGH_EVENTS = 5000;
    private static final String WITH_HASH_BEFORE = """
        SELECT e.*, coalesce((SELECT hash FROM events WHERE chain_id = e.chain_id AND position = e.position - 1),
          (SELECT hash_after FROM gaps WHERE chain_id = e.chain_id AND last = e.position - 1), '') AS hash_before FROM\s""";
    private static final String FIRST_EVENTS = WITH_HASH_BEFORE + """
        (SELECT found.* FROM unnest(?::text[]) wanted, LATERAL (
          SELECT * FROM events WHERE chain_id = ? AND type BETWEEN wanted AND wanted AND position > ? AND position <= ? AND coalesce(stream_seq, 0) = 0
          ORDER BY type, position LIMIT ?) found ORDER BY position LIMIT ?) e ORDER BY position""";
    private static final String STREAM =
            WITH_HASH_BEFORE + "events e WHERE chain_id = ? AND stream_id = ? ORDER BY stream_seq";
    private static final String LAST_OF_STREAM =
            "SELECT * FROM events WHERE chain_id = ? AND stream_id = ? ORDER BY stream_seq DESC LIMIT 1";
    private static final String NEIGHBOURS = """
        SELECT g.* FROM unnest(?::bigint[]) next, LATERAL (SELECT * FROM gaps WHERE chain_id = ? AND last >= next ORDER BY last LIMIT 1) g
        WHERE g.first <= next""";

    private final Connection connection;
    private final ChainId chain;
    private final SymmetricKey key;
    private final PrunedRows prunedRows;
    private final NavigableMap<Long, Gap> singles = new TreeMap<>();
    private final List<Gap> absorbed = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private List<DomainEvent> events = List.of();
    private long reached;

    Pruning(Connection connection, ChainId chain, SymmetricKey key) {
        this.connection = connection;
        this.chain = chain;
        this.key = key;
        this.prunedRows = new PrunedRows(connection, chain);
    }

    Pruning plan(PruningStage kind, AuditFeed.Span span, Instant now) throws SQLException {
        record Candidate(StoredEvent row, Optional<Gap> gap) {}
        List<Candidate> candidates = Jdbc.list(
                connection,
                FIRST_EVENTS,
                row -> new Candidate(StoredEvent.read(row), gapFor(row)),
                EventCatalog.ALL.namesPruned(kind),
                chain,
                span.after(),
                span.upTo(),
                CANDIDATES,
                CANDIDATES);
        int taken = 0;
        while (taken < candidates.size() && singles.size() < ENOUGH_EVENTS) {
            Candidate next = candidates.get(taken++);
            if (next.gap().isPresent()) {
                take(next.row(), next.gap().get(), span.upTo(), now);
            }
        }
        reached = taken == candidates.size() && taken < CANDIDATES
                ? span.upTo()
                : candidates.get(taken - 1).row().position();
        if (!singles.isEmpty()) {
            merge();
            events = prunedRows.events(singles.size(), prunedBefore() + singles.size(), singles.lastKey());
        }
        return this;
    }

    long reached() {
        return reached;
    }

    /** What to record with it. There is nothing if nothing is pruned. */
    List<DomainEvent> events() {
        return events;
    }

    void apply(Statements sql) {
        sql.add(
                "DELETE FROM events WHERE chain_id = ? AND position = ANY (?)",
                chain,
                singles.keySet().toArray(Long[]::new));
        absorbed.forEach(gap -> sql.add("DELETE FROM gaps WHERE chain_id = ? AND last = ?", chain, gap.last()));
        gaps.forEach(gap -> sql.add(
                "INSERT INTO gaps VALUES (?, ?, ?, ?, ?, ?, ?)",
                chain,
                gap.first(),
                gap.last(),
                gap.hashBefore(),
                gap.hashAfter(),
                gap.seal(),
                gap.lastAt()));
    }

    private void take(StoredEvent first, Gap own, long horizon, Instant now) throws SQLException {
        String stream = first.body().streamId();
        StoredEvent last = stream == null
                ? first
                : Jdbc.list(connection, LAST_OF_STREAM, StoredEvent::read, chain, stream)
                        .get(0);
        if (last.position() > horizon) {
            return;
        }
        List<Optional<Gap>> all =
                stream == null ? List.of(Optional.of(own)) : Jdbc.list(connection, STREAM, this::gapFor, chain, stream);
        if (all.stream().allMatch(Optional::isPresent)
                && last.body().decodeWithoutPersonal().isSpent(last.occurredAt(), now)
                && prunedRows.letGo(first.body().decodeWithoutPersonal())) {
            all.stream().flatMap(Optional::stream).forEach(gap -> singles.put(gap.last(), gap));
        }
    }

    private long prunedBefore() throws SQLException {
        return Jdbc.list(
                        connection,
                        "SELECT * FROM events WHERE chain_id = ? AND type BETWEEN ? AND ? ORDER BY type DESC, position DESC LIMIT 1",
                        StoredEvent::read,
                        chain,
                        LedgerPruned.TYPE,
                        LedgerPruned.TYPE)
                .stream()
                .mapToLong(row -> ((LedgerPruned) row.body().decodeWithoutPersonal()).total())
                .sum();
    }

    /** Not yet sealed. Empty if the event's hash is wrong. */
    private Optional<Gap> gapFor(ResultSet columns) throws SQLException {
        StoredEvent row = StoredEvent.read(columns);
        byte[] before = columns.getBytes("hash_before");
        return row.follows(key, before)
                ? Optional.of(
                        new Gap(row.position(), row.position(), before, row.hash(), new byte[0], row.occurredAt()))
                : Optional.empty();
    }

    private void merge() throws SQLException {
        Long[] beside = singles.keySet().stream()
                .flatMap(position -> Stream.of(position - 1, position + 1))
                .filter(position -> !singles.containsKey(position))
                .distinct()
                .toArray(Long[]::new);
        NavigableMap<Long, Gap> pieces = new TreeMap<>(singles);
        for (Gap stored : Jdbc.list(connection, NEIGHBOURS, Gap::read, beside, chain)) {
            if (stored.isSealedBy(key) && pieces.putIfAbsent(stored.last(), stored) == null) {
                absorbed.add(stored);
            }
        }
        for (Gap piece : pieces.values()) {
            Gap open = gaps.isEmpty() ? null : gaps.get(gaps.size() - 1);
            Gap start =
                    open != null && piece.follows(open.last(), open.hashAfter()) ? gaps.remove(gaps.size() - 1) : piece;
            gaps.add(Gap.sealed(
                    key, start.first(), piece.last(), start.hashBefore(), piece.hashAfter(), piece.lastAt()));
        }
    }
}
