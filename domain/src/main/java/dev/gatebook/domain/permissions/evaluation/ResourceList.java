package dev.gatebook.domain.permissions.evaluation;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.permissions.model.ModelNames;
import dev.gatebook.domain.permissions.model.ReachableRelations;
import dev.gatebook.domain.permissions.model.Relation;
import dev.gatebook.domain.permissions.model.SubjectRef;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The resources that a subject may act on. A walk back from the subject finds the candidates, and a check decides each.
 * For a subject that reaches very many, every resource of the type is a candidate instead.
 */
public final class ResourceList {
    private static final int MAX_STEPS_BACK = 100_000;
    private static final int STEPS_PER_LOOKUP = 4;

    /** Ends the walk back. */
    private static final class ReachesTooMuch extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ReachesTooMuch() {
            super(null, null, false, false);
        }
    }

    private final Graph graph;
    private final Relation wanted;
    private final QuestionSubject asking;
    private final ReachableRelations sources;
    private final EvaluationBudget budget;
    private final BreadthFirstCheck walk;
    private final Set<Goal> reached = new HashSet<>();
    private final Deque<Goal> waiting = new ArrayDeque<>();
    private int steps;

    public ResourceList(Graph graph, SubjectRef subject, String action, String type) {
        this.graph = graph;
        this.wanted = graph.model().forAction(type, action);
        this.asking = QuestionSubject.of(graph, subject);
        this.sources = ReachableRelations.of(graph.model(), wanted);
        this.budget = new EvaluationBudget(graph);
        this.walk = new BreadthFirstCheck(graph.model(), graph, asking, budget);
    }

    /** Null if the subject reaches too much to walk back from. This page and the later ones are then for {@link #scan}. */
    public @Nullable IdPage walkBack(String after, int limit) {
        try {
            reachAll();
        } catch (ReachesTooMuch tooMuch) {
            reached.clear();
            waiting.clear();
            return null;
        }
        NavigableSet<String> found = reached.stream()
                .filter(goal -> goal.relation().equals(wanted))
                .map(goal -> graph.idOf(goal.node()))
                .filter(id -> ModelNames.ID_ORDER.compare(id, after) > 0)
                .collect(Collectors.toCollection(() -> new TreeSet<>(ModelNames.ID_ORDER)));
        return IdPage.page(
                (last, count) -> found.tailSet(last, false).stream()
                        .limit(count)
                        .map(this::candidate)
                        .toList(),
                after,
                limit,
                budget);
    }

    public IdPage scan(String after, int limit) {
        return IdPage.page(
                (last, count) -> graph.resources(wanted.type(), last, count).stream()
                        .map(this::candidate)
                        .toList(),
                after,
                limit,
                budget);
    }

    private IdPage.Candidate candidate(String id) {
        return new IdPage.Candidate(id, () -> walk.allows(new Goal(graph.find(wanted.type(), id), wanted)));
    }

    private void reachAll() {
        String set = asking.relation();
        if (set == null) {
            reachTuplesNaming(asking.node());
        } else if (asking.node() != TupleSource.NONE
                && (graph.isRegistered(asking.node()) || SubjectRef.isBuiltIn(graph.typeOf(asking.node())))) {
            reach(asking.node(), relation(asking.node(), set));
        }
        reachTuplesNaming(asking.everyone());
        for (Goal goal = waiting.poll(); goal != null; goal = waiting.poll()) {
            reachFrom(goal);
        }
    }

    private void reachTuplesNaming(int node) {
        if (node != TupleSource.NONE) {
            graph.eachUse(node, (resource, name, set) -> {
                step(1);
                if (set == null) {
                    reach(resource, relation(resource, name));
                }
            });
        }
    }

    private void reachFrom(Goal held) {
        held.relation().implied().forEach(implied -> reach(held.node(), implied));
        if (sources.isBehindATuple(held.relation())) {
            step(STEPS_PER_LOOKUP);
            graph.eachUse(held.node(), (resource, name, set) -> {
                step(1);
                Relation relation = relation(resource, name);
                if (held.relation().name().equals(set)) {
                    reach(resource, relation);
                }
                relation.heirsOf(held.relation().name()).forEach(heir -> reach(resource, heir));
            });
        }
    }

    private void reach(int node, Relation relation) {
        step(1);
        Goal goal = new Goal(node, relation);
        if ((relation.equals(wanted) || sources.includes(relation)) && reached.add(goal)) {
            waiting.add(goal);
        }
    }

    private Relation relation(int node, String name) {
        return requireNonNull(graph.model().find(graph.typeOf(node), name), "the relation of a stored tuple");
    }

    private void step(int count) {
        graph.spent(count);
        steps += count;
        if (steps > MAX_STEPS_BACK || graph.isShortOfTime()) {
            throw new ReachesTooMuch();
        }
    }
}
