package dev.gatebook.domain.permissions.evaluation;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.Relation;
import dev.gatebook.domain.permissions.model.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Answers one subject's checks. It goes level by level, so a goal's depth is its shortest distance, and stops as soon
 * as the answer is certain. What one check has decided serves the next.
 */
final class BreadthFirstCheck {
    private final Model model;
    private final TupleSource tuples;
    private final QuestionSubject asking;
    private final EvaluationBudget budget;
    private final Circuit circuit;
    private final Map<Goal, CircuitGate> goals = new HashMap<>();
    private Deque<CircuitGate> thisLevel = new ArrayDeque<>();
    private Deque<CircuitGate> nextLevel = new ArrayDeque<>();

    BreadthFirstCheck(Model model, TupleSource tuples, QuestionSubject asking, EvaluationBudget budget) {
        this.model = model;
        this.tuples = tuples;
        this.asking = asking;
        this.budget = budget;
        this.circuit = new Circuit(budget);
    }

    boolean allows(Goal goal) {
        return decide(goal).answer == CircuitGate.Answer.YES;
    }

    /** The gate stays open if the goal holds only where it does not, which gives no access. */
    CircuitGate decide(Goal goal) {
        try {
            CircuitGate root = reach(goal, thisLevel);
            for (int level = 0;
                    level <= EvaluationBudget.MAX_LEVELS && root.isOpen() && !thisLevel.isEmpty();
                    level++) {
                while (root.isOpen() && !thisLevel.isEmpty()) {
                    expand(thisLevel.remove());
                }
                Deque<CircuitGate> spent = thisLevel;
                thisLevel = nextLevel;
                nextLevel = spent;
            }
            circuit.settle(root);
            if (root.isOpen() && thisLevel.stream().anyMatch(gate -> !gate.expanded)) {
                throw EvaluationBudget.TOO_DEEP;
            }
            return root;
        } finally {
            forgetOpenGoals();
        }
    }

    private CircuitGate reach(Goal goal, Deque<CircuitGate> level) {
        CircuitGate gate = goals.get(goal);
        if (gate == null) {
            budget.spend(EvaluationBudget.STEPS_PER_GOAL);
            gate = circuit.add(CircuitGate.Kind.ANY, goal);
            goals.put(goal, gate);
        }
        if (!gate.expanded) {
            level.add(gate);
        }
        return gate;
    }

    private void expand(CircuitGate gate) {
        if (gate.expanded) {
            return;
        }
        gate.expanded = true;
        if (asking.isTheSet(gate.goal)) {
            circuit.grant(gate);
        } else {
            feed(gate, gate.goal.relation().rule());
            circuit.close(gate);
        }
    }

    /** Wires into the gate each way in which the rule may hold. */
    private void feed(CircuitGate any, Rule rule) {
        Goal goal = any.goal;
        if (!any.isOpen()) {
            return;
        }
        budget.spend(1);
        if (rule instanceof Rule.Union union) {
            for (Rule part : union.of()) {
                feed(any, part);
            }
        } else if (rule instanceof Rule.Direct) {
            feedOwnTuples(any, rule);
        } else if (rule instanceof Rule.Computed computed) {
            Relation other = model.relation(goal.relation().type(), computed.relation());
            circuit.wire(reach(new Goal(goal.node(), other), thisLevel), any, rule);
        } else if (rule instanceof Rule.Inherited inherited) {
            tuples.eachSubject(
                    goal.node(), inherited.tupleset(), (parent, set) -> cross(any, rule, parent, inherited.relation()));
        } else {
            circuit.wire(allOf(goal, rule), any, rule);
        }
    }

    private void feedOwnTuples(CircuitGate any, Rule rule) {
        any.named = asking.namedIn(tuples, any.goal);
        if (any.named != TupleSource.NONE) {
            circuit.grant(any);
        } else if (any.goal.relation().admitsSets()) {
            tuples.eachSet(
                    any.goal.node(),
                    any.goal.relation().name(),
                    (node, set) -> cross(any, rule, node, requireNonNull(set)));
        }
    }

    /** A type without the relation contributes nothing. */
    private void cross(CircuitGate any, Rule rule, int node, String name) {
        Relation relation = model.find(tuples.typeOf(node), name);
        if (relation != null && any.isOpen()) {
            circuit.wire(reach(new Goal(node, relation), nextLevel), any, rule);
        } else {
            budget.spend(1);
        }
    }

    private CircuitGate allOf(Goal goal, Rule rule) {
        CircuitGate all = part(CircuitGate.Kind.ALL, goal);
        if (rule instanceof Rule.Exclusion exclusion) {
            circuit.wire(anyOf(goal, exclusion.base()), all, rule);
            if (all.isOpen()) {
                CircuitGate not = part(CircuitGate.Kind.NOT, goal);
                circuit.wire(anyOf(goal, exclusion.subtract()), not, rule);
                circuit.wire(not, all, rule);
            }
        } else {
            for (Rule part : ((Rule.Intersection) rule).of()) {
                if (all.isOpen()) {
                    circuit.wire(anyOf(goal, part), all, rule);
                }
            }
        }
        circuit.close(all);
        return all;
    }

    private CircuitGate anyOf(Goal goal, Rule rule) {
        CircuitGate any = part(CircuitGate.Kind.ANY, goal);
        feed(any, rule);
        circuit.close(any);
        return any;
    }

    private CircuitGate part(CircuitGate.Kind kind, Goal goal) {
        budget.spend(1);
        CircuitGate gate = circuit.add(kind, goal);
        gate.expanded = true;
        return gate;
    }

    private void forgetOpenGoals() {
        for (CircuitGate gate : circuit.gates()) {
            if (gate.isOpen()) {
                goals.remove(gate.goal, gate);
            }
        }
        circuit.gates().clear();
        thisLevel.clear();
        nextLevel.clear();
    }
}
