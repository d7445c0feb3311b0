package dev.gatebook.persistence.permissions.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One direction of the tuples: for each node, a sorted array of its edges. An edge is a relation, the subject's
 * relation or 0, and the node at the other end, packed in that order.
 */
final class Edges {
    private static final long[] NO_EDGES = {};
    /** Fills the spare room at the end of an array. */
    private static final long SPARE = Long.MAX_VALUE;

    private long[] @Nullable [] lists = new long[0][];
    private long listBytes;

    static long edge(int relation, int subjectRelation, int node) {
        return ((long) relation << 48) | ((long) subjectRelation << 32) | node;
    }

    static int relation(long edge) {
        return (int) (edge >>> 48);
    }

    static int subjectRelation(long edge) {
        return (char) (edge >>> 32);
    }

    static int node(long edge) {
        return (int) edge;
    }

    /** The same tuple, as the node at its other end has it. */
    static long reversed(long edge, int from) {
        return edge(relation(edge), subjectRelation(edge), from);
    }

    /** The index of the first edge that is not below the given one. */
    static int from(long[] list, long edge) {
        int low = 0;
        int high = list.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (list[middle] < edge) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static int size(long[] list) {
        return from(list, SPARE);
    }

    void makeRoomFor(int nodes) {
        if (nodes > lists.length) {
            lists = Arrays.copyOf(lists, nodes);
        }
    }

    /** It may have spare room, which {@link #size} leaves out. */
    long[] of(int node) {
        long[] list = lists[node];
        return list == null ? NO_EDGES : list;
    }

    boolean has(int node, long edge) {
        return Arrays.binarySearch(of(node), edge) >= 0;
    }

    void add(int node, long edge) {
        if (!has(node, edge)) {
            insert(node, from(of(node), edge), edge);
        }
    }

    /** For filling a new graph, which must then be sorted before any other use. */
    void append(int node, long edge) {
        insert(node, size(of(node)), edge);
    }

    void sort() {
        for (int node = 0; node < lists.length; node++) {
            Arrays.sort(of(node));
            resize(node, size(of(node)));
        }
    }

    void remove(int node, long edge) {
        long[] list = of(node);
        int index = Arrays.binarySearch(list, edge);
        if (index >= 0) {
            int left = size(list) - 1;
            System.arraycopy(list, index + 1, list, index, left - index);
            list[left] = SPARE;
            if (left <= list.length / 4) {
                resize(node, left);
            }
        }
    }

    /** Answers with what the node had. */
    long[] removeAll(int node) {
        long[] had = Arrays.copyOf(of(node), size(of(node)));
        resize(node, 0);
        return had;
    }

    long bytes() {
        return listBytes + 4L * lists.length;
    }

    private void insert(int node, int index, long edge) {
        int size = size(of(node));
        if (size == of(node).length) {
            resize(node, size + 1 + size / 4);
        }
        long[] list = of(node);
        System.arraycopy(list, index, list, index + 1, size - index);
        list[index] = edge;
    }

    private void resize(int node, int length) {
        long[] old = of(node);
        if (length != old.length) {
            long[] list = Arrays.copyOf(old, length);
            Arrays.fill(list, Math.min(old.length, length), length, SPARE);
            lists[node] = length == 0 ? null : list;
            listBytes += bytesOf(list) - bytesOf(old);
        }
    }

    private static long bytesOf(long[] list) {
        return list.length == 0 ? 0 : 16 + 8L * list.length;
    }
}
