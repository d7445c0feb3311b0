package dev.gatebook.persistence.permissions.index;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.permissions.evaluation.TupleSource;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Numbers resources and subjects, and finds them by type and id. It is a hash table of plain arrays, since a map of
 * objects would take twice the memory. The number of a node that is removed is used again.
 */
final class Nodes {
    private static final int ARRAY_HEADER = 16;
    private static final long MIX = 0x9E3779B97F4A7C15L;

    // Tenants choose the ids, so they must not be able to choose their places.
    private final long seed = ThreadLocalRandom.current().nextLong();
    private final BitSet free = new BitSet();
    private byte[] @Nullable [] ids = new byte[16][];
    private char[] types = new char[16];
    /** Each place holds a node's number and one more, or 0. At most half are taken. */
    private int[] places = new int[32];

    private int end;
    private long idBytes;

    /** One more than the highest number given. */
    int end() {
        return end;
    }

    int capacity() {
        return types.length;
    }

    int type(int node) {
        return types[node];
    }

    /** In UTF-8. */
    byte[] id(int node) {
        return requireNonNull(ids[node]);
    }

    int find(int type, byte[] id) {
        return places[placeOf(type, id)] - 1;
    }

    int add(int type, byte[] id) {
        int node = find(type, id);
        if (node != TupleSource.NONE) {
            return node;
        }
        node = free.isEmpty() ? end++ : free.length() - 1;
        free.clear(node);
        if (node == types.length) {
            ids = Arrays.copyOf(ids, node + node / 2);
            types = Arrays.copyOf(types, ids.length);
        }
        ids[node] = id;
        types[node] = (char) type;
        idBytes += bytesOf(id);
        places[placeOf(type, id)] = node + 1;
        if (2 * end > places.length) {
            spread();
        }
        return node;
    }

    /** Closes the gap, so that no search stops short of a node behind it. */
    void remove(int node) {
        int mask = places.length - 1;
        int gap = placeOf(types[node], id(node));
        for (int place = (gap + 1) & mask; places[place] != 0; place = (place + 1) & mask) {
            int other = places[place] - 1;
            if (((place - home(types[other], id(other))) & mask) >= ((place - gap) & mask)) {
                places[gap] = places[place];
                gap = place;
            }
        }
        places[gap] = 0;
        idBytes -= bytesOf(id(node));
        ids[node] = null;
        types[node] = 0;
        free.set(node);
    }

    long bytes() {
        return idBytes + 6L * types.length + 4L * places.length;
    }

    private int placeOf(int type, byte[] id) {
        int place = home(type, id);
        while (places[place] != 0 && !(Arrays.equals(ids[places[place] - 1], id) && types[places[place] - 1] == type)) {
            place = (place + 1) & (places.length - 1);
        }
        return place;
    }

    private int home(int type, byte[] id) {
        long hash = (seed ^ type) * MIX;
        for (byte part : id) {
            hash = (hash ^ (hash >>> 29) ^ (part & 0xFF)) * MIX;
        }
        return (int) (((hash ^ (hash >>> 29)) * MIX) >>> 33) & (places.length - 1);
    }

    private void spread() {
        int[] old = places;
        places = new int[2 * old.length];
        for (int taken : old) {
            if (taken != 0) {
                places[placeOf(types[taken - 1], id(taken - 1))] = taken;
            }
        }
    }

    private static long bytesOf(byte[] id) {
        return (ARRAY_HEADER + id.length + 7L) & ~7L;
    }
}
