package dev.gatebook.persistence.shared.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.EventCatalog;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.vault.OpenKeys;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.DomainEventMessage;
import org.axonframework.eventhandling.EventMessage;
import org.axonframework.eventhandling.GenericDomainEventMessage;
import org.axonframework.eventhandling.TrackedEventMessage;
import org.axonframework.eventhandling.TrackingToken;
import org.axonframework.eventsourcing.eventstore.DomainEventStream;
import org.axonframework.eventsourcing.eventstore.EventStorageEngine;
import org.jspecify.annotations.Nullable;

/** Axon's view of the ledger. Appended events join their request's draft, which the writer commits as a whole. */
final class LedgerStorageEngine implements EventStorageEngine {
    // The first event, then everything from the last event that restates the stream.
    private static final String STREAM = """
        (SELECT * FROM events WHERE chain_id = ? AND stream_id = ? AND stream_seq = 0)
        UNION ALL
        (SELECT * FROM events WHERE chain_id = ? AND stream_id = ? AND stream_seq >= coalesce(
          (SELECT stream_seq FROM events WHERE chain_id = ? AND stream_id = ? AND stream_seq > 0 AND type || '' = ANY (?) ORDER BY stream_seq DESC LIMIT 1), 1))
        ORDER BY stream_seq""";

    private final Database database;
    private final KeyStore keys;
    private final String[] restating = EventCatalog.ALL.restatingNames();

    LedgerStorageEngine(Database database, KeyStore keys) {
        this.database = database;
        this.keys = keys;
    }

    @Override
    public void appendEvents(List<? extends EventMessage<?>> events) {
        events.forEach(message -> DraftTransaction.of(message).stage(message));
    }

    @Override
    public DomainEventStream readEvents(String stream, long firstSequenceNumber) {
        ChainId chain = DraftTransaction.current().chain();
        List<StoredEvent> rows =
                Jdbc.list(database, STREAM, StoredEvent::read, chain, stream, chain, stream, chain, stream, restating);
        OpenKeys opener = keys.namedIn(
                chain, rows.stream().map(row -> new String(row.body().payload(), UTF_8)));
        return DomainEventStream.of(rows.stream()
                .map(row -> new GenericDomainEventMessage<>(
                        null,
                        stream,
                        requireNonNull(row.body().streamSeq()),
                        row.body().decode(opener),
                        Map.of(),
                        row.id(),
                        row.occurredAt()))
                .filter(message -> message.getSequenceNumber() >= firstSequenceNumber)
                .toList());
    }

    @Override
    public Optional<DomainEventMessage<?>> readSnapshot(String stream) {
        return Optional.empty();
    }

    @Override
    public void storeSnapshot(DomainEventMessage<?> snapshot) {
        throw new UnsupportedOperationException(
                "Streams are short or restate themselves, so the ledger keeps no snapshots");
    }

    @Override
    public Stream<? extends TrackedEventMessage<?>> readEvents(@Nullable TrackingToken token, boolean mayBlock) {
        throw new UnsupportedOperationException(
                "Projections run inside the commit, and readers follow a chain by position");
    }
}
