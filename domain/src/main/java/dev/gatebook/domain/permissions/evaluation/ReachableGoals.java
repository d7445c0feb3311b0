package dev.gatebook.domain.permissions.evaluation;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.permissions.model.Relation;
import dev.gatebook.domain.permissions.model.Rule;
import dev.gatebook.domain.permissions.model.SubjectRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every goal that a walk from one root comes to, subtracted ones too, and the steps that lead to each. */
final class ReachableGoals {
    /** @param over the relation whose tuple the step follows, or null for a computed one */
    private record Edge(Goal from, @Nullable String over) {}

    private record Place(int resource, String relation) {}

    private final Graph graph;
    private final EvaluationBudget budget;
    private final Map<Goal, List<Edge>> stepsTo = new HashMap<>();
    private final Set<Goal> expanded = new HashSet<>();

    ReachableGoals(Graph graph, Goal root, EvaluationBudget budget) {
        this.graph = graph;
        this.budget = budget;
        stepsTo.put(root, new ArrayList<>(1));
        Deque<Goal> thisLevel = new ArrayDeque<>(List.of(root));
        for (int level = 0; !thisLevel.isEmpty(); level++) {
            Deque<Goal> nextLevel = new ArrayDeque<>();
            for (Goal goal = thisLevel.poll(); goal != null; goal = thisLevel.poll()) {
                if (expanded.add(goal)) {
                    if (level > EvaluationBudget.MAX_LEVELS) {
                        throw EvaluationBudget.TOO_DEEP;
                    }
                    expand(goal, thisLevel, nextLevel);
                }
            }
            thisLevel = nextLevel;
        }
    }

    Set<Goal> goals() {
        return expanded;
    }

    /**
     * Only the tuples on the ways to some goals. A subject that no other goal names holds nothing off those ways, so
     * its check may ignore the rest, however wide that is.
     */
    TupleSource toward(Collection<Goal> ends) {
        Map<Place, List<Goal>> onward = new HashMap<>();
        Set<Goal> seen = new HashSet<>(ends);
        Deque<Goal> waiting = new ArrayDeque<>(seen);
        for (Goal goal = waiting.poll(); goal != null; goal = waiting.poll()) {
            for (Edge step : requireNonNull(stepsTo.get(goal))) {
                budget.spend(1);
                if (step.over() != null) {
                    onward.computeIfAbsent(new Place(step.from().node(), step.over()), place -> new ArrayList<>())
                            .add(goal);
                }
                if (seen.add(step.from())) {
                    waiting.add(step.from());
                }
            }
        }
        return new Ways(graph, onward);
    }

    private void expand(Goal goal, Deque<Goal> thisLevel, Deque<Goal> nextLevel) {
        Relation relation = goal.relation();
        budget.spend(relation.leaves().size());
        for (Rule leaf : relation.leaves()) {
            if (leaf instanceof Rule.Computed computed) {
                add(new Edge(goal, null), goal.node(), computed.relation(), thisLevel);
            } else if (leaf instanceof Rule.Inherited inherited) {
                Edge step = new Edge(goal, inherited.tupleset());
                graph.eachSubject(
                        goal.node(),
                        inherited.tupleset(),
                        (parent, set) -> add(step, parent, inherited.relation(), nextLevel));
            } else if (relation.admitsSets()) {
                Edge step = new Edge(goal, relation.name());
                graph.eachSet(
                        goal.node(), relation.name(), (node, set) -> add(step, node, requireNonNull(set), nextLevel));
            }
        }
    }

    private void add(Edge step, int node, String name, Deque<Goal> level) {
        budget.spend(1);
        Relation relation = graph.model().find(graph.typeOf(node), name);
        if (relation != null) {
            Goal goal = new Goal(node, relation);
            List<Edge> steps = stepsTo.computeIfAbsent(goal, key -> new ArrayList<>(1));
            budget.spend(steps.isEmpty() ? EvaluationBudget.STEPS_PER_GOAL : 0);
            steps.add(step);
            level.add(goal);
        }
    }

    private record Ways(Graph graph, Map<Place, List<Goal>> onward) implements TupleSource {
        @Override
        public String typeOf(int node) {
            return graph.typeOf(node);
        }

        @Override
        public boolean has(int resource, String relation, int subject) {
            return graph.has(resource, relation, subject);
        }

        /** A tupleset's steps are here too, but its only sets are groups, which have a single relation. */
        @Override
        public void eachSet(int resource, String relation, SubjectVisitor visitor) {
            Relation own = requireNonNull(graph.model().find(typeOf(resource), relation));
            eachSubject(resource, relation, (node, set) -> {
                if (!own.isTupleset() || typeOf(node).equals(SubjectRef.GROUP)) {
                    visitor.visit(node, set);
                }
            });
        }

        @Override
        public void eachSubject(int resource, String relation, SubjectVisitor visitor) {
            onward.getOrDefault(new Place(resource, relation), List.of())
                    .forEach(goal -> visitor.visit(goal.node(), goal.relation().name()));
        }
    }
}
