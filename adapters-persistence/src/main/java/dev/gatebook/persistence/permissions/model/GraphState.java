package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.permissions.model.RelationCreated;
import dev.gatebook.domain.permissions.model.RelationDeleted;
import dev.gatebook.domain.permissions.model.ResourceCreated;
import dev.gatebook.domain.permissions.model.ResourceDeleted;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.identity.SubjectChange;
import dev.gatebook.domain.shared.value.CacheKey;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.event.EventCatalog;
import java.util.List;
import reactor.core.publisher.Mono;

/**
 * How far a tenant's graph has come. A copy of it in memory is current if it has reached the position, and no rebuild
 * has replaced the rows that it was read from.
 */
public record GraphState(long position, long rebuilds) {
    private static final List<Class<?>> CHANGES = List.of(
            ResourceCreated.class,
            ResourceDeleted.class,
            RelationCreated.class,
            RelationDeleted.class,
            SubjectChange.class);

    public static final CacheKey KEY = new Key("permissions");

    static final String QUERY =
            "SELECT position, coalesce((SELECT times FROM rebuilds WHERE chain_id = id), 0) rebuilds FROM chains WHERE id = ?";

    private record Key(String value) implements CacheKey {
        @Override
        public String cacheName() {
            return "Key";
        }
    }

    public boolean hasReached(GraphState other) {
        return position >= other.position && rebuilds >= other.rebuilds;
    }

    public static Mono<GraphState> read(Reads reads, TenantId tenant) {
        return reads.one(
                Query.of(QUERY, tenant),
                row -> new GraphState(row.get("position", Long.class), row.get("rebuilds", Long.class)));
    }

    /** The stored names of the events that add or remove a resource, a tuple, a membership or a user. */
    public static String[] changingEvents() {
        return EventCatalog.ALL.namesOfAll(GraphState::isChangedBy);
    }

    static boolean isChangedBy(Class<?> event) {
        for (Class<?> change : CHANGES) {
            if (change.isAssignableFrom(event)) {
                return true;
            }
        }
        return false;
    }
}
