package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.permissions.model.ModelNames;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.SubjectType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The subjects of one kind that may act on a resource: each one that a walk from the resource comes to and that passes
 * a check, and {@code *} if one that no tuple names would pass.
 */
public final class SubjectList {

    private final Graph graph;
    private final SubjectType kind;
    private final EvaluationBudget budget;
    private final boolean onlyAdds;
    /** Subjects that are named in the same places get the same answer. */
    private final Map<List<Goal>, Boolean> answers = new HashMap<>();

    private final Goal root;
    private final ReachableGoals reach;
    private final int everyone;
    private final List<Goal> naming;
    private final List<Goal> namingEveryone;

    public SubjectList(Graph graph, ResourceRef resource, String action, SubjectType kind) {
        this.graph = graph;
        this.kind = kind;
        this.root = SubjectChecks.goal(graph, action, resource);
        graph.model().requireKnown("subject_type", kind);
        this.budget = new EvaluationBudget(graph);
        this.reach = new ReachableGoals(graph, root, budget);
        this.onlyAdds = reach.goals().stream().allMatch(goal -> goal.relation().onlyAdds());
        this.everyone = kind.isSingle() ? graph.find(kind.type(), SubjectRef.EVERYONE) : TupleSource.NONE;
        SubjectType wildcard = new SubjectType(kind.type(), null, true);
        this.naming = reach.goals().stream()
                .filter(goal -> kind.isSingle()
                        && (goal.relation().admits(kind) || goal.relation().admits(wildcard)))
                .toList();
        this.namingEveryone = naming.stream()
                .filter(goal -> everyone != TupleSource.NONE
                        && goal.relation().admits(wildcard)
                        && graph.has(goal.node(), goal.relation().name(), everyone))
                .toList();
    }

    public IdPage page(String after, int limit) {
        return IdPage.page(this::candidates, after, limit, budget);
    }

    private List<IdPage.Candidate> candidates(String after, int limit) {
        // Each of the first ids, with the goals that name it.
        NavigableMap<String, List<Goal>> first = new TreeMap<>(ModelNames.ID_ORDER);
        BiConsumer<Goal, String> offer = (goal, id) -> {
            first.computeIfAbsent(id, key -> new ArrayList<>(1)).add(goal);
            if (first.size() > limit) {
                first.pollLastEntry();
            }
        };
        for (Goal goal : naming) {
            graph.subjects(goal.node(), goal.relation().name(), kind.type(), after, limit)
                    .forEach(id -> offer.accept(goal, id));
        }
        for (Goal goal : reach.goals()) {
            if (goal.relation().type().equals(kind.type())
                    && goal.relation().name().equals(kind.relation())
                    && ModelNames.ID_ORDER.compare(graph.idOf(goal.node()), after) > 0) {
                offer.accept(goal, graph.idOf(goal.node()));
            }
        }
        return first.entrySet().stream()
                .map(named -> new IdPage.Candidate(
                        named.getKey(),
                        () -> onlyAdds
                                || answers.computeIfAbsent(named.getValue(), goals -> passes(named.getKey(), goals))))
                .toList();
    }

    private boolean passes(String id, List<Goal> named) {
        int node = graph.find(kind.type(), id);
        QuestionSubject asking = new QuestionSubject(node, node == everyone ? null : kind.relation(), everyone);
        TupleSource ways = reach.toward(
                Stream.concat(named.stream(), namingEveryone.stream()).toList());
        return new BreadthFirstCheck(graph.model(), ways, asking, budget).allows(root);
    }
}
