package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.permissions.model.SubjectRef;
import org.jspecify.annotations.Nullable;

/**
 * The subject of a question.
 *
 * @param relation null unless the subject is a set
 * @param everyone the wildcard that covers the subject, if a tuple may name one
 */
record QuestionSubject(int node, @Nullable String relation, int everyone) {
    /** A deleted user matches no tuple and no wildcard. */
    static QuestionSubject of(ForwardGraph graph, SubjectRef subject) {
        graph.model().requireKnown("subject", subject.kind());
        int node = graph.find(subject.type(), subject.id());
        if (node != TupleSource.NONE && subject.type().equals(SubjectRef.USER) && graph.isDeletedUser(node)) {
            return new QuestionSubject(TupleSource.NONE, null, TupleSource.NONE);
        }
        boolean covered = subject.kind().isSingle();
        return new QuestionSubject(
                node, subject.relation(), covered ? graph.find(subject.type(), SubjectRef.EVERYONE) : TupleSource.NONE);
    }

    /** The node by which one of the goal's own tuples names this subject, or {@link TupleSource#NONE}. */
    int namedIn(TupleSource tuples, Goal goal) {
        String name = goal.relation().name();
        if (relation == null && node != TupleSource.NONE && tuples.has(goal.node(), name, node)) {
            return node;
        }
        return everyone != TupleSource.NONE && tuples.has(goal.node(), name, everyone) ? everyone : TupleSource.NONE;
    }

    boolean isTheSet(Goal goal) {
        return goal.node() == node && goal.relation().name().equals(relation);
    }
}
