package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.permissions.model.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a question that is yes, no or still open, and depends on the gates wired into it. */
final class CircuitGate {
    enum Kind {
        ANY,
        ALL,
        NOT
    }

    enum Answer {
        OPEN,
        YES,
        NO
    }

    /**
     * Carries one gate's answer to another, for a rule of the receiver's relation.
     *
     * @param next the sender's previous wire
     */
    record Wire(
            CircuitGate from,
            CircuitGate to,
            Rule rule,
            @Nullable Wire next) {}

    final Kind kind;
    final Goal goal;
    Answer answer = Answer.OPEN;
    /** The inputs that are open, and one more until all are wired. */
    int open = 1;

    @Nullable
    Wire outputs;

    /** Whether the wiring of its inputs has begun. */
    boolean expanded;

    /** For the search for unfounded gates: how many more inputs must be able to say yes. */
    int lacking;

    /** What made it yes: the inputs, or else the node that one of the goal's own tuples names. */
    List<Wire> causes = List.of();

    int named = TupleSource.NONE;

    CircuitGate(Kind kind, Goal goal) {
        this.kind = kind;
        this.goal = goal;
    }

    boolean isOpen() {
        return answer == Answer.OPEN;
    }
}
