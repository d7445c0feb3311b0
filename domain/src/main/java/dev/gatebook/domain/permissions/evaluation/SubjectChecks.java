package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.permissions.model.Relation;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import java.util.List;

/** One subject's checks, in one request. */
public final class SubjectChecks {
    /** A no has no reasons. */
    public record Verdict(boolean allowed, List<Reason> reasons) {}

    private final ForwardGraph graph;
    private final BreadthFirstCheck walk;

    public SubjectChecks(ForwardGraph graph, SubjectRef subject) {
        this.graph = graph;
        this.walk = new BreadthFirstCheck(
                graph.model(), graph, QuestionSubject.of(graph, subject), new EvaluationBudget(graph));
    }

    public boolean allows(String action, ResourceRef resource) {
        return walk.allows(goal(graph, action, resource));
    }

    public Verdict explain(String action, ResourceRef resource) {
        CircuitGate root = walk.decide(goal(graph, action, resource));
        return root.answer == CircuitGate.Answer.YES
                ? new Verdict(true, Reason.behind(root, graph))
                : new Verdict(false, List.of());
    }

    static Goal goal(ForwardGraph graph, String action, ResourceRef resource) {
        Relation relation = graph.model().forAction(resource.type(), action);
        int node = graph.find(resource.type(), resource.externalId());
        if (node == TupleSource.NONE || !graph.isRegistered(node)) {
            throw ResourceRef.NOT_FOUND;
        }
        return new Goal(node, relation);
    }
}
