package dev.gatebook.domain.permissions.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The evaluator's port: one state of a tenant's model and tuples, which no write changes while it is in use. */
public interface Graph extends ForwardGraph {
    interface UseVisitor {
        void visit(int resource, String relation, @Nullable String subjectRelation);
    }

    /** Visits the tuples whose subject is the node or a set on it. */
    void eachUse(int node, UseVisitor visitor);

    /** The ids of the first resources of a type after an id, by code point. */
    List<String> resources(String type, String after, int limit);

    /** The first subjects of a type, other than sets, that a relation's tuples name after an id, in the same order. */
    List<String> subjects(int resource, String relation, String type, String after, int limit);
}
