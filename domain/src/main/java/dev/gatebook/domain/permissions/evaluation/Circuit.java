package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.permissions.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Gates that pass answers on as soon as they have them, so each wire is used once however many paths share it. Loops
 * get the well-founded answer: what rests only on itself is no, and what rests on its own denial stays open.
 */
final class Circuit {
    private final EvaluationBudget budget;
    private final List<CircuitGate> gates = new ArrayList<>();
    private final Deque<CircuitGate> decided = new ArrayDeque<>();

    Circuit(EvaluationBudget budget) {
        this.budget = budget;
    }

    CircuitGate add(CircuitGate.Kind kind, Goal goal) {
        CircuitGate gate = new CircuitGate(kind, goal);
        gates.add(gate);
        return gate;
    }

    List<CircuitGate> gates() {
        return gates;
    }

    void wire(CircuitGate from, CircuitGate to, Rule rule) {
        budget.spend(1);
        to.open++;
        if (from.isOpen()) {
            from.outputs = new CircuitGate.Wire(from, to, rule, from.outputs);
        } else {
            receive(new CircuitGate.Wire(from, to, rule, null));
            passOn();
        }
    }

    /** Says that the gate has all of its inputs. */
    void close(CircuitGate gate) {
        countDown(gate);
        passOn();
    }

    void grant(CircuitGate gate) {
        decide(gate, CircuitGate.Answer.YES);
        passOn();
    }

    /** Denies the open gates that nothing could make yes, until the root has an answer or none is left to deny. */
    void settle(CircuitGate root) {
        boolean changed = true;
        while (changed && root.isOpen()) {
            List<CircuitGate> unfounded = unfounded();
            unfounded.forEach(gate -> decide(gate, CircuitGate.Answer.NO));
            passOn();
            changed = !unfounded.isEmpty();
        }
    }

    /** Takes every open denial and every gate that was never expanded for a yes, and sees how far that carries. */
    private List<CircuitGate> unfounded() {
        List<CircuitGate> open = gates.stream().filter(CircuitGate::isOpen).toList();
        budget.spend(open.size());
        Deque<CircuitGate> possible = new ArrayDeque<>();
        for (CircuitGate gate : open) {
            gate.lacking = !gate.expanded || gate.kind == CircuitGate.Kind.NOT
                    ? 0
                    : gate.kind == CircuitGate.Kind.ALL ? gate.open : 1;
            if (gate.lacking == 0) {
                possible.add(gate);
            }
        }
        for (CircuitGate gate = possible.poll(); gate != null; gate = possible.poll()) {
            for (CircuitGate.Wire wire = gate.outputs; wire != null; wire = wire.next()) {
                if (wire.to().isOpen() && --wire.to().lacking == 0) {
                    possible.add(wire.to());
                }
            }
        }
        return open.stream().filter(gate -> gate.lacking > 0).toList();
    }

    private void passOn() {
        for (CircuitGate gate = decided.poll(); gate != null; gate = decided.poll()) {
            for (CircuitGate.Wire wire = gate.outputs; wire != null; wire = wire.next()) {
                receive(wire);
            }
            gate.outputs = null;
        }
    }

    private void receive(CircuitGate.Wire wire) {
        CircuitGate gate = wire.to();
        if (!gate.isOpen()) {
            return;
        }
        boolean yes = wire.from().answer == CircuitGate.Answer.YES;
        if (gate.kind == CircuitGate.Kind.NOT) {
            decide(gate, yes ? CircuitGate.Answer.NO : CircuitGate.Answer.YES);
        } else if (gate.kind == CircuitGate.Kind.ANY && yes) {
            gate.causes = List.of(wire);
            decide(gate, CircuitGate.Answer.YES);
        } else if (gate.kind == CircuitGate.Kind.ALL && !yes) {
            decide(gate, CircuitGate.Answer.NO);
        } else {
            if (yes) {
                gate.causes = gate.causes.isEmpty() ? new ArrayList<>() : gate.causes;
                gate.causes.add(wire);
            }
            countDown(gate);
        }
    }

    private void countDown(CircuitGate gate) {
        if (--gate.open == 0) {
            decide(gate, gate.kind == CircuitGate.Kind.ALL ? CircuitGate.Answer.YES : CircuitGate.Answer.NO);
        }
    }

    private void decide(CircuitGate gate, CircuitGate.Answer answer) {
        if (gate.isOpen()) {
            gate.answer = answer;
            decided.add(gate);
        }
    }
}
