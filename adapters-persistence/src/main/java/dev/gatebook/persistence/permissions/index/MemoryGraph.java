package dev.gatebook.persistence.permissions.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.permissions.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** An index as one question reads it. It counts the question's work, and can break it off. */
final class MemoryGraph implements Graph {
    static final class TakesTooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TakesTooLong() {
            super(null, null, false, false);
        }
    }

    private final TupleIndex index;
    private final Model model;
    private long workLeft;

    MemoryGraph(TupleIndex index, Model model, long maxWork) {
        this.index = index;
        this.model = model;
        this.workLeft = maxWork;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public int find(String type, String id) {
        return index.find(type, id);
    }

    @Override
    public String typeOf(int node) {
        return index.symbols.name(index.nodes.type(node));
    }

    @Override
    public String idOf(int node) {
        return new String(index.nodes.id(node), UTF_8);
    }

    @Override
    public boolean isRegistered(int node) {
        return index.registered.get(node);
    }

    @Override
    public boolean isDeletedUser(int node) {
        return index.deletedUsers.get(node);
    }

    @Override
    public boolean has(int resource, String relation, int subject) {
        spent(1);
        int symbol = index.symbols.find(relation);
        // A walk asks of one subject again and again, so that side's edges are in the processor's cache.
        return symbol != Symbols.UNKNOWN && index.fromSubjects.has(subject, Edges.edge(symbol, 0, resource));
    }

    @Override
    public void eachSet(int resource, String relation, SubjectVisitor visitor) {
        if (index.mayHoldSets.get(resource)) {
            each(resource, relation, 1, visitor);
        }
    }

    @Override
    public void eachSubject(int resource, String relation, SubjectVisitor visitor) {
        each(resource, relation, 0, visitor);
    }

    @Override
    public void eachUse(int node, UseVisitor visitor) {
        long[] edges = index.fromSubjects.of(node);
        int size = Edges.size(edges);
        spent(1 + size);
        for (int at = 0; at < size; at++) {
            visitor.visit(
                    Edges.node(edges[at]), index.symbols.name(Edges.relation(edges[at])), subjectRelation(edges[at]));
        }
    }

    @Override
    public List<String> resources(String type, String after, int limit) {
        spent(index.nodes.end());
        FirstIds first = new FirstIds(type, after, limit);
        index.registered.stream().forEach(first::offer);
        return first.inOrder();
    }

    @Override
    public List<String> subjects(int resource, String relation, String type, String after, int limit) {
        FirstIds first = new FirstIds(type, after, limit);
        eachSubject(resource, relation, (subject, set) -> {
            if (set == null) {
                first.offer(subject);
            }
        });
        return first.inOrder();
    }

    @Override
    public void spent(int steps) {
        workLeft -= steps;
        if (workLeft < 0) {
            throw new TakesTooLong();
        }
    }

    @Override
    public boolean isShortOfTime() {
        return false;
    }

    private void each(int resource, String relation, int leastSubjectRelation, SubjectVisitor visitor) {
        int symbol = index.symbols.find(relation);
        long[] edges = index.fromResources.of(resource);
        int start = symbol == Symbols.UNKNOWN ? 0 : Edges.from(edges, Edges.edge(symbol, leastSubjectRelation, 0));
        int end = symbol == Symbols.UNKNOWN ? 0 : Edges.from(edges, Edges.edge(symbol + 1, 0, 0));
        spent(1 + end - start);
        for (int at = start; at < end; at++) {
            visitor.visit(Edges.node(edges[at]), subjectRelation(edges[at]));
        }
    }

    private @Nullable String subjectRelation(long edge) {
        int symbol = Edges.subjectRelation(edge);
        return symbol == 0 ? null : index.symbols.name(symbol);
    }

    /** Keeps the first ids of one type after a given one. */
    private final class FirstIds {
        private final PriorityQueue<byte[]> lastFirst =
                new PriorityQueue<>((left, right) -> Arrays.compareUnsigned(right, left));
        private final int type;
        private final byte[] after;
        private final int limit;

        FirstIds(String type, String after, int limit) {
            this.type = index.symbols.find(type);
            this.after = after.getBytes(UTF_8);
            this.limit = limit;
        }

        void offer(int node) {
            if (index.nodes.type(node) != type) {
                return;
            }
            byte[] id = index.nodes.id(node);
            if (Arrays.compareUnsigned(id, after) > 0
                    && (lastFirst.size() < limit || Arrays.compareUnsigned(id, lastFirst.element()) < 0)) {
                lastFirst.add(id);
                if (lastFirst.size() > limit) {
                    lastFirst.remove();
                }
            }
        }

        List<String> inOrder() {
            return lastFirst.stream()
                    .sorted(Arrays::compareUnsigned)
                    .map(id -> new String(id, UTF_8))
                    .toList();
        }
    }
}
