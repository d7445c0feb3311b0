package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.shared.value.Refusal;

/** Bounds the work and memory of one request. Running out is an error, never a "no". */
final class EvaluationBudget {
    static final int MAX_LEVELS = 100;
    static final Refusal TOO_DEEP = new Refusal(
            Refusal.Kind.INVALID,
            "depth_exceeded",
            "The answer lies more than " + MAX_LEVELS + " levels of relations away.");

    /** A goal takes as much memory as several steps between goals. */
    static final int STEPS_PER_GOAL = 3;

    private static final int MAX_STEPS = 1_000_000;
    private static final Refusal TOO_LARGE = new Refusal(
            Refusal.Kind.INVALID,
            "walk_too_large",
            "The answer needs more than " + MAX_STEPS + " steps through the relations.");

    private final ProgressListener progress;
    private int spent;

    EvaluationBudget(ProgressListener progress) {
        this.progress = progress;
    }

    void spend(int steps) {
        progress.spent(steps);
        if (steps > MAX_STEPS - spent) {
            spent = MAX_STEPS;
            throw TOO_LARGE;
        }
        spent += steps;
    }

    /** A page of a list ends here, so that the next starts with a budget of its own. */
    boolean isRunningOut() {
        return spent > MAX_STEPS / 2 || progress.isShortOfTime();
    }
}
