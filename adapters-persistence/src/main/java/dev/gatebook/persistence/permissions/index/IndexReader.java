package dev.gatebook.persistence.permissions.index;

import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.RelationCreated;
import dev.gatebook.domain.permissions.model.RelationDeleted;
import dev.gatebook.domain.permissions.model.ResourceCreated;
import dev.gatebook.domain.permissions.model.ResourceDeleted;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.identity.SubjectChange;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.persistence.permissions.model.GraphState;
import dev.gatebook.persistence.permissions.model.Snapshots;
import dev.gatebook.persistence.permissions.model.TupleRows;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.EventCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Fills an index from the projection, and brings it forward from the ledger. Its methods block. */
final class IndexReader {
    /** An index that is further behind is read anew. */
    private static final int MAX_EVENTS = 50_000;

    private static final int ROWS_PER_RESERVATION = 1000;
    private static final String EVENTS = """
        SELECT e.type, e.revision, e.payload FROM unnest(?::text[]) wanted (type), LATERAL (
          SELECT * FROM events WHERE chain_id = ? AND type BETWEEN wanted.type AND wanted.type AND position > ? ORDER BY type, position LIMIT ?) e
        ORDER BY e.position LIMIT ?""";

    private final String[] types = GraphState.changingEvents();
    private final Snapshots snapshots;

    IndexReader(Snapshots snapshots) {
        this.snapshots = snapshots;
    }

    /** Tells its size in bytes as it grows, to a listener that may break it off. */
    TenantIndex read(TenantId tenant, LongConsumer growth) {
        return snapshots.read(tenant, snapshot -> {
            TupleIndex index = new TupleIndex();
            AtomicLong rows = new AtomicLong();
            Map<String, RowCallbackHandler> sources = Map.of(
                    "SELECT type, external_id FROM resources",
                    row -> index.register(new ResourceRef(row.getString(1), row.getString(2))),
                    "SELECT " + TupleRows.COLUMNS + " FROM edges",
                    row -> index.append(TupleRows.read(row)),
                    "SELECT id FROM deleted_users",
                    row -> index.markDeleted(row.getString(1)));
            for (Map.Entry<String, RowCallbackHandler> source : new TreeMap<>(sources).entrySet()) {
                Jdbc.each(
                        snapshot.connection(),
                        source.getKey() + " WHERE tenant_id = ?",
                        row -> {
                            source.getValue().processRow(row);
                            if (rows.incrementAndGet() % ROWS_PER_RESERVATION == 0) {
                                growth.accept(TenantIndex.bytesOf(index, snapshot.model()));
                            }
                        },
                        tenant);
            }
            index.sort();
            return new TenantIndex(tenant, index, snapshot.model(), snapshot.state());
        });
    }

    /** Brings the index to the ledger's head, and says whether it could. Only one thread may do so at a time. */
    boolean follow(TenantIndex index) {
        record CatchUp(List<Consumer<TupleIndex>> changes, Model model, GraphState state) {}
        GraphState from = index.state();
        CatchUp step = snapshots.read(index.tenant, snapshot -> {
            List<Consumer<TupleIndex>> changes = new ArrayList<>();
            Jdbc.each(
                    snapshot.connection(),
                    EVENTS,
                    row -> changes.add(change(EventCatalog.ALL.decode(
                            row.getString(1), row.getInt(2), row.getBytes(3), secret -> Personal.erased()))),
                    types,
                    index.tenant,
                    from.position(),
                    MAX_EVENTS + 1,
                    MAX_EVENTS + 1);
            return new CatchUp(changes, snapshot.model(), snapshot.state());
        });
        if (step.changes().size() > MAX_EVENTS
                || step.state().rebuilds() != from.rebuilds()
                || step.state().position() < from.position()) {
            return false;
        }
        index.advance(step.changes(), step.model(), step.state());
        return true;
    }

    /** Keeps only what the index needs of the event, since a resource's attributes may be large. */
    private static Consumer<TupleIndex> change(DomainEvent any) {
        if (any instanceof RelationCreated event) {
            return index -> index.add(event.tuple());
        } else if (any instanceof RelationDeleted event) {
            return index -> index.remove(event.tuple());
        } else if (any instanceof ResourceCreated event) {
            ResourceRef resource = event.resource();
            return index -> index.register(resource);
        } else if (any instanceof ResourceDeleted event) {
            return index ->
                    index.delete(event.resource().type(), event.resource().externalId());
        } else if (any instanceof SubjectChange.Joined event) {
            return index -> index.add(Tuple.membership(event.groupId(), event.userId()));
        } else if (any instanceof SubjectChange.Left event) {
            return index -> index.remove(Tuple.membership(event.groupId(), event.userId()));
        } else if (any instanceof SubjectChange.GroupGone event) {
            return index -> index.delete(SubjectRef.GROUP, event.groupId().value());
        }
        String user = ((SubjectChange.UserGone) any).userId().value();
        return index -> {
            index.markDeleted(user);
            index.delete(SubjectRef.USER, user);
        };
    }
}
