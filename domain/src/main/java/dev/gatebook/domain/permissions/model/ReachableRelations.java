package dev.gatebook.domain.permissions.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The relations that a walk from one relation may come to, whatever tuples are stored. */
public final class ReachableRelations {
    private final Model model;
    private final boolean throughSets;
    private final Set<Relation> found = new HashSet<>();
    private final Set<Relation> behindTuples = new HashSet<>();
    private final Set<String> namesOfAnyType = new HashSet<>();
    private final Deque<Relation> waiting = new ArrayDeque<>();
    private boolean everything;

    private ReachableRelations(Model model, Relation start, boolean throughSets) {
        this.model = model;
        this.throughSets = throughSets;
        for (Relation next = start; next != null && !everything; next = waiting.poll()) {
            for (Rule leaf : next.leaves()) {
                follow(next, leaf);
            }
        }
    }

    public static ReachableRelations of(Model model, Relation start) {
        return new ReachableRelations(model, start, true);
    }

    static ReachableRelations overTuplesets(Model model, Relation start) {
        return new ReachableRelations(model, start, false);
    }

    /** The start is included only if the walk may return to it. */
    public boolean includes(Relation relation) {
        return everything || found.contains(relation);
    }

    /** Whether the walk may come to the relation from another resource. */
    public boolean isBehindATuple(Relation relation) {
        return everything || behindTuples.contains(relation);
    }

    private void follow(Relation from, Rule leaf) {
        if (leaf instanceof Rule.Computed computed) {
            add(model.relation(from.type(), computed.relation()));
        } else if (leaf instanceof Rule.Inherited inherited) {
            Set<SubjectType> linked =
                    model.relation(from.type(), inherited.tupleset()).kinds();
            linked.forEach(kind -> cross(model.find(kind.type(), inherited.relation())));
            if (linked.isEmpty() && namesOfAnyType.add(inherited.relation())) {
                model.everyNamed(inherited.relation()).forEach(this::cross);
            }
        } else if (throughSets) {
            everything |= from.kinds().isEmpty();
            from.kinds()
                    .forEach(kind -> cross(kind.relation() == null ? null : model.find(kind.type(), kind.relation())));
        }
    }

    private void cross(@Nullable Relation relation) {
        if (relation != null) {
            behindTuples.add(relation);
            add(relation);
        }
    }

    private void add(Relation relation) {
        if (found.add(relation)) {
            waiting.add(relation);
        }
    }
}
