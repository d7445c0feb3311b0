package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.Rule;
import dev.gatebook.domain.permissions.model.SubjectRef;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One step on the path that gave a yes.
 *
 * @param via the relation that the subject holds on the resource
 * @param subject what the step's tuple names, if it follows one
 */
public record Reason(String via, String rewrite, ResourceRef resource, SubjectRef.@Nullable Form subject) {
    /** From the resource to the subject. An intersection gives each of its paths, and no step is given twice. */
    static List<Reason> behind(CircuitGate root, ForwardGraph graph) {
        record Hop(CircuitGate gate, CircuitGate.@Nullable Wire by) {}
        List<Reason> reasons = new ArrayList<>();
        Set<CircuitGate> seen = new HashSet<>();
        Deque<Hop> waiting = new ArrayDeque<>(List.of(new Hop(root, null)));
        for (Hop step = waiting.poll(); step != null; step = waiting.poll()) {
            CircuitGate gate = step.gate();
            if (step.by() != null) {
                reasons.add(of(step.by(), graph));
            }
            if (seen.add(gate)) {
                if (gate.named != TupleSource.NONE) {
                    reasons.add(at(gate.goal, "this", shown(gate.named, null, graph), graph));
                }
                for (int index = gate.causes.size() - 1; index >= 0; index--) {
                    CircuitGate.Wire cause = gate.causes.get(index);
                    waiting.push(new Hop(cause.from(), gate.kind == CircuitGate.Kind.ANY ? cause : null));
                }
            }
        }
        return reasons;
    }

    private static Reason of(CircuitGate.Wire wire, ForwardGraph graph) {
        Goal goal = wire.to().goal;
        Goal source = wire.from().goal;
        if (wire.rule() instanceof Rule.Direct) {
            return at(goal, "this", shown(source.node(), source.relation().name(), graph), graph);
        } else if (wire.rule() instanceof Rule.Computed computed) {
            return at(goal, "computed: " + computed.relation(), null, graph);
        } else if (wire.rule() instanceof Rule.Inherited inherited) {
            String rewrite = "tuple_to_userset: " + inherited.tupleset() + " -> " + inherited.relation();
            return at(goal, rewrite, shown(source.node(), null, graph), graph);
        }
        return at(goal, wire.rule() instanceof Rule.Exclusion ? "exclusion" : "intersection", null, graph);
    }

    private static Reason at(Goal goal, String rewrite, SubjectRef.@Nullable Form subject, ForwardGraph graph) {
        return new Reason(
                goal.relation().name(),
                rewrite,
                new ResourceRef(goal.relation().type(), graph.idOf(goal.node())),
                subject);
    }

    private static SubjectRef.Form shown(int node, @Nullable String relation, ForwardGraph graph) {
        return new SubjectRef(graph.typeOf(node), graph.idOf(node), relation).shown();
    }
}
