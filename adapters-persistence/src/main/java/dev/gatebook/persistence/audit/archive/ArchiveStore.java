package dev.gatebook.persistence.audit.archive;

import dev.gatebook.application.audit.archive.Archives;
import dev.gatebook.application.audit.proof.Checkpoint;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.tenancy.tenant.ArchiveReceipt;
import dev.gatebook.persistence.audit.proof.ChainSource;
import dev.gatebook.persistence.audit.proof.ChainVerifier;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.database.Workers;
import dev.gatebook.persistence.shared.event.Gap;
import dev.gatebook.persistence.shared.event.StoredEvent;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Archives are rows of the database, so every node has them and a backup holds them. */
@Component
class ArchiveStore implements Archives, AutoCloseable {
    private record Place(String kind, long last) {}

    private final Database database;
    private final Reads reads;
    private final ChainVerifier verifier;
    private final Workers thread = new Workers("archive-", 1, 64);
    private final Workers verifying = new Workers("archive-proof-", 1, 64);

    ArchiveStore(Database database, Reads reads, ChainVerifier verifier) {
        this.database = database;
        this.reads = reads;
        this.verifier = verifier;
    }

    @Override
    public Mono<ArchiveReceipt> write(TenantId tenant) {
        return thread.run(() -> Jdbc.with(database, connection -> {
            // One snapshot, in which either the parts exist or no event has been removed.
            connection.setAutoCommit(false);
            Jdbc.update(connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            ArchivedChain copy = new ArchivedChain(connection, tenant);
            if (copy.eventsAfter(Long.MIN_VALUE).isEmpty()) {
                ChainSource live = new ChainSource.Live(connection, tenant);
                copy(connection, tenant, live);
                if (!verifier.verify(connection, tenant, copy, null)
                        .equals(verifier.verify(connection, tenant, live, null))) {
                    throw new IllegalStateException("The archive of " + tenant + " is not a true copy");
                }
            }
            String digest = copy.sha256();
            ArchiveReceipt archive = Jdbc.list(
                            connection,
                            "SELECT * FROM chains WHERE id = ? AND closed",
                            row -> new ArchiveReceipt(
                                    row.getLong("position"), StoredEvent.text(row.getBytes("hash")), digest),
                            tenant)
                    .get(0);
            connection.commit();
            return archive;
        }));
    }

    @Override
    public Flux<String> read(TenantId tenant) {
        return reads.list(
                        Query.of("SELECT kind, last FROM archive_parts WHERE chain_id = ? ORDER BY kind, last", tenant),
                        row -> new Place(row.text("kind"), row.get("last", Long.class)))
                .flatMapIterable(places -> places)
                .concatMap(
                        place -> reads.one(
                                        Query.of(
                                                "SELECT lines FROM archive_parts WHERE chain_id = ? AND kind = ? AND last = ?",
                                                tenant,
                                                place.kind(),
                                                place.last()),
                                        row -> row.get("lines", byte[].class))
                                .publishOn(Schedulers.boundedElastic())
                                .map(ArchiveLine::unpack),
                        0);
    }

    @Override
    public Mono<Verification> verify(TenantId tenant, ArchiveReceipt recorded) {
        return verifying.run(() -> Jdbc.with(database, connection -> {
            Jdbc.beginSnapshot(connection);
            ArchivedChain archive = new ArchivedChain(connection, tenant);
            Verification walk = verifier.verify(
                    connection, tenant, archive, new Checkpoint(tenant, recorded.position(), recorded.head()));
            return archive.sha256().equals(recorded.sha256())
                    ? walk
                    : new Verification(
                            false, walk.entries(), walk.firstBadPosition(), walk.pruned(), walk.checkpoint());
        }));
    }

    @Override
    public void close() {
        thread.close();
        verifying.close();
    }

    private static void copy(Connection connection, TenantId tenant, ChainSource live) throws SQLException {
        for (List<StoredEvent> page = live.eventsAfter(Long.MIN_VALUE); !page.isEmpty(); ) {
            long last = page.get(page.size() - 1).position();
            add(
                    connection,
                    tenant,
                    new Place(ArchivedChain.EVENTS, last),
                    page.stream().map(ArchiveLine::of));
            page = live.eventsAfter(last);
        }
        for (List<Gap> page = live.gapsAfter(Long.MIN_VALUE); !page.isEmpty(); ) {
            long last = page.get(page.size() - 1).last();
            add(
                    connection,
                    tenant,
                    new Place(ArchivedChain.GAPS, last),
                    page.stream().map(gap -> new ArchiveLine(null, gap)));
            page = live.gapsAfter(last);
        }
    }

    private static void add(Connection connection, TenantId tenant, Place place, Stream<ArchiveLine> lines)
            throws SQLException {
        Jdbc.update(
                connection,
                "INSERT INTO archive_parts VALUES (?, ?, ?, ?)",
                tenant,
                place.kind(),
                place.last(),
                ArchiveLine.pack(lines));
    }
}
