package dev.gatebook.persistence.permissions.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.permissions.evaluation.TupleSource;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import java.util.BitSet;

/** One tenant's resources, tuples and deleted users. A node stays for as long as it is one of these, or in a tuple. */
final class TupleIndex {
    final Symbols symbols = new Symbols();
    final Nodes nodes = new Nodes();
    final Edges fromResources = new Edges();
    final Edges fromSubjects = new Edges();
    final BitSet registered = new BitSet();
    final BitSet deletedUsers = new BitSet();
    /** Spares a walk the edges of the many resources that hold no set. It may be set for one that no longer does. */
    final BitSet mayHoldSets = new BitSet();

    int find(String type, String id) {
        int symbol = symbols.find(type);
        return symbol == Symbols.UNKNOWN ? TupleSource.NONE : nodes.find(symbol, id.getBytes(UTF_8));
    }

    void register(ResourceRef resource) {
        registered.set(node(resource.type(), resource.externalId()));
    }

    void add(Tuple tuple) {
        put(tuple, true);
    }

    /** For filling a new index with tuples that differ, which {@link #sort} ends. */
    void append(Tuple tuple) {
        put(tuple, false);
    }

    void sort() {
        fromResources.sort();
        fromSubjects.sort();
    }

    void remove(Tuple tuple) {
        int resource = find(tuple.resource().type(), tuple.resource().externalId());
        int subject = find(tuple.subject().type(), tuple.subject().id());
        if (resource != TupleSource.NONE && subject != TupleSource.NONE) {
            long edge = edge(tuple, subject);
            fromResources.remove(resource, edge);
            fromSubjects.remove(subject, Edges.reversed(edge, resource));
            release(resource);
            release(subject);
        }
    }

    /** Removes a resource, a group or a user, with every tuple that it is in. */
    void delete(String type, String id) {
        int node = find(type, id);
        if (node != TupleSource.NONE) {
            cut(node, fromResources, fromSubjects);
            cut(node, fromSubjects, fromResources);
            registered.clear(node);
            release(node);
        }
    }

    void markDeleted(String user) {
        deletedUsers.set(node(SubjectRef.USER, user));
    }

    /** What the arrays take on a JVM with compressed references. */
    long bytes() {
        return 2000
                + symbols.bytes()
                + nodes.bytes()
                + fromResources.bytes()
                + fromSubjects.bytes()
                + nodes.capacity() / 2;
    }

    private void put(Tuple tuple, boolean inOrder) {
        int resource = node(tuple.resource().type(), tuple.resource().externalId());
        int subject = node(tuple.subject().type(), tuple.subject().id());
        if (!SubjectRef.isBuiltIn(tuple.resource().type())) {
            registered.set(resource);
        }
        if (tuple.subject().namesResource()) {
            registered.set(subject);
        }
        if (tuple.subject().relation() != null) {
            mayHoldSets.set(resource);
        }
        long edge = edge(tuple, subject);
        if (inOrder) {
            fromResources.add(resource, edge);
            fromSubjects.add(subject, Edges.reversed(edge, resource));
        } else {
            fromResources.append(resource, edge);
            fromSubjects.append(subject, Edges.reversed(edge, resource));
        }
    }

    private long edge(Tuple tuple, int subject) {
        String set = tuple.subject().relation();
        return Edges.edge(symbols.add(tuple.relation()), set == null ? 0 : symbols.add(set), subject);
    }

    private int node(String type, String id) {
        int node = nodes.add(symbols.add(type), id.getBytes(UTF_8));
        fromResources.makeRoomFor(nodes.capacity());
        fromSubjects.makeRoomFor(nodes.capacity());
        return node;
    }

    private void cut(int node, Edges own, Edges others) {
        for (long edge : own.removeAll(node)) {
            int other = Edges.node(edge);
            others.remove(other, Edges.reversed(edge, node));
            if (other != node) {
                release(other);
            }
        }
    }

    private void release(int node) {
        boolean held = registered.get(node)
                || deletedUsers.get(node)
                || fromResources.of(node).length > 0
                || fromSubjects.of(node).length > 0;
        if (!held && nodes.type(node) != 0) {
            mayHoldSets.clear(node);
            nodes.remove(node);
        }
    }
}
