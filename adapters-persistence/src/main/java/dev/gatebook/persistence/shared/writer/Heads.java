package dev.gatebook.persistence.shared.writer;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.EventBody;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The locked heads of some chains, and the events that one transaction adds to them. */
public final class Heads {
    private static final String INSERT = """
        WITH inserted AS (
          INSERT INTO events SELECT e.chain, e.position, e.at::timestamptz, e.type, e.revision, e.stream, e.seq, e.actor_type, e.actor_id,
            e.target_type, e.target_id, e.outcome, e.request, e.client, e.payload, e.hash
          FROM unnest(?::text[], ?::bigint[], ?::text[], ?::text[], ?::int[], ?::text[], ?::bigint[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[],
            ?::text[], ?::text[], ?::bytea[], ?::bytea[])
            e (chain, position, at, type, revision, stream, seq, actor_type, actor_id, target_type, target_id, outcome, request, client, payload, hash)
          RETURNING chain_id, position, occurred_at, hash)
        UPDATE chains SET position = last.position, hash = last.hash, occurred_at = last.occurred_at
        FROM (SELECT DISTINCT ON (chain_id) * FROM inserted ORDER BY chain_id, position DESC) last WHERE chains.id = last.chain_id""";

    @SuppressWarnings("ArrayRecordComponent") // Heads are never compared.
    private record Head(long position, byte[] hash, Instant occurredAt) {}

    private final Map<ChainId, Head> heads;
    private final Set<ChainId> closed;
    private final Instant now;
    private final List<StoredEvent> added = new ArrayList<>();

    private Heads(Map<ChainId, Head> heads, Set<ChainId> closed, Instant now) {
        this.heads = heads;
        this.closed = closed;
        this.now = now;
    }

    /** Locks in id order, which rules out deadlock. The clock is read under the lock. */
    public static Heads lock(Connection connection, Collection<? extends ChainId> chains, Clock clock)
            throws SQLException {
        Map<ChainId, Head> heads = new HashMap<>();
        Object ids = chains.stream().map(ChainId::value).toArray(String[]::new);
        Set<ChainId> closed = new HashSet<>();
        Jdbc.list(
                connection,
                "SELECT * FROM chains WHERE id = ANY (?) ORDER BY id FOR UPDATE",
                row -> {
                    ChainId chain = ChainId.of(row.getString("id"));
                    heads.put(
                            chain,
                            new Head(row.getLong("position"), row.getBytes("hash"), Jdbc.instant(row, "occurred_at")));
                    return row.getBoolean("closed") && closed.add(chain);
                },
                ids);
        return new Heads(heads, closed, clock.instant().truncatedTo(ChronoUnit.MICROS));
    }

    /** The clock's time, which a chain may be ahead of. */
    Instant now() {
        return now;
    }

    Stream<Chains.Head> all() {
        return heads.entrySet().stream()
                .map(head -> new Chains.Head(head.getKey(), head.getValue().position()));
    }

    void open(ChainId chain, Statements sql) {
        heads.put(chain, new Head(0, new byte[0], now));
        sql.add("INSERT INTO chains (id) VALUES (?)", chain);
    }

    void close(ChainId chain, Statements sql) {
        closed.add(chain);
        sql.add("UPDATE chains SET closed = true WHERE id = ?", chain);
    }

    public boolean isClosed(ChainId chain) {
        return closed.contains(chain);
    }

    boolean refuse(Append append) {
        return !closed.isEmpty()
                && (isClosed(append.home) || append.events.stream().anyMatch(event -> isClosed(event.chain())));
    }

    /** Gives one request's events one time: the clock's, unless one of their own chains would then go back. */
    List<RecordedEvent> add(List<Append.NewEvent> events) {
        Instant at = now;
        for (Append.NewEvent event : events) {
            Instant last = headOf(event).occurredAt();
            at = last.isAfter(at) ? last : at;
        }
        List<RecordedEvent> recorded = new ArrayList<>(events.size());
        for (Append.NewEvent event : events) {
            Head head = headOf(event);
            StoredEvent stored = StoredEvent.chained(
                    event.chainKey(), head.hash(), event.chain(), head.position() + 1, at, event.body());
            heads.put(event.chain(), new Head(stored.position(), stored.hash(), at));
            added.add(stored);
            recorded.add(new RecordedEvent(event.chain(), stored.position(), at, event.event()));
        }
        return recorded;
    }

    void store(Connection connection) throws SQLException {
        if (added.isEmpty()) {
            return;
        }
        Jdbc.update(
                connection,
                INSERT,
                added.stream().map(event -> event.chain().value()).toArray(String[]::new),
                added.stream().mapToLong(StoredEvent::position).toArray(),
                added.stream().map(event -> event.occurredAt().toString()).toArray(String[]::new),
                texts(EventBody::type),
                bodies().mapToInt(EventBody::revision).toArray(),
                texts(EventBody::streamId),
                bodies().map(EventBody::streamSeq).toArray(Long[]::new),
                texts(EventBody::actorType),
                texts(EventBody::actorId),
                texts(EventBody::targetType),
                texts(EventBody::targetId),
                texts(EventBody::outcome),
                texts(EventBody::requestId),
                texts(EventBody::client),
                bodies().map(EventBody::payload).toArray(byte[][]::new),
                added.stream().map(StoredEvent::hash).toArray(byte[][]::new));
    }

    private Head headOf(Append.NewEvent event) {
        return requireNonNull(heads.get(event.chain()), "the chain's head");
    }

    private Stream<EventBody> bodies() {
        return added.stream().map(StoredEvent::body);
    }

    private String[] texts(Function<EventBody, @Nullable String> part) {
        return bodies().map(part).toArray(String[]::new);
    }
}
