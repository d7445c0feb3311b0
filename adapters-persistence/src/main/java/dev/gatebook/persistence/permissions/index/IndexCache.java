package dev.gatebook.persistence.permissions.index;

import dev.gatebook.domain.shared.id.TenantId;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The indexes that a node holds, within its limit. Only one that nobody has asked for a while makes way for another, so
 * two tenants that do not fit together never push each other out by turns.
 */
final class IndexCache {
    private record Place(TenantIndex index, long bytes) {}

    private final long limit;
    private final long idleNanos;
    private final Map<TenantId, Place> places = new ConcurrentHashMap<>();
    private long taken;
    /** For the one index that is being read. */
    private long reserved;

    IndexCache(IndexLimit limit, Duration idle) {
        this.limit = limit.bytes();
        this.idleNanos = idle.toNanos();
    }

    @Nullable
    TenantIndex find(TenantId tenant) {
        Place place = places.get(tenant);
        return place == null ? null : place.index();
    }

    /** Replaces the last reservation. */
    synchronized void reserve(long bytes) {
        reserved = 0;
        makeRoom(bytes);
        reserved = bytes;
    }

    /** Takes the place of the reservation. */
    synchronized void put(TenantIndex index) {
        reserve(index.bytes());
        places.put(index.tenant, new Place(index, reserved));
        taken += reserved;
        reserved = 0;
    }

    /** Counts the index at its new size, unless it has been dropped. */
    synchronized void resize(TenantIndex index) {
        Place place = places.get(index.tenant);
        if (place != null && place.index().equals(index)) {
            long bytes = index.bytes();
            makeRoom(bytes - place.bytes());
            if (places.replace(index.tenant, place, new Place(index, bytes))) {
                taken += bytes - place.bytes();
            }
        }
    }

    synchronized void drop(TenantIndex index) {
        Place place = places.get(index.tenant);
        if (place != null && place.index().equals(index)) {
            places.remove(index.tenant);
            taken -= place.bytes();
        }
    }

    private void makeRoom(long bytes) {
        while (bytes > 0 && taken + reserved + bytes > limit) {
            long now = System.nanoTime();
            drop(places.values().stream()
                    .map(Place::index)
                    .filter(index -> bytes <= limit && now - index.lastUsed() >= idleNanos)
                    .min(Comparator.comparingLong(index -> index.lastUsed() - now))
                    .orElseThrow(DoesNotFit::new));
        }
    }
}
