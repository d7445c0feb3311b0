package dev.gatebook.domain.permissions.evaluation;

import org.jspecify.annotations.Nullable;

/** The tuples that a check follows. Resources and subjects are nodes, whose numbers mean nothing elsewhere. */
public interface TupleSource {
    int NONE = -1;

    interface SubjectVisitor {
        /** The relation is null unless the subject is a set. */
        void visit(int subject, @Nullable String relation);
    }

    String typeOf(int node);

    /** Whether a tuple names the subject itself, and not a set on it. */
    boolean has(int resource, String relation, int subject);

    /** Visits the subjects that are sets. A group is one, and its memberships are tuples of its relation member. */
    void eachSet(int resource, String relation, SubjectVisitor visitor);

    void eachSubject(int resource, String relation, SubjectVisitor visitor);
}
