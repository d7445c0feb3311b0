package dev.gatebook.domain.permissions.evaluation;

/** Lets the source of a graph follow the work on a question. */
interface ProgressListener {
    /** May break the question off, by throwing. */
    void spent(int steps);

    /** Whether a list should end its page now, and go on by cursor. */
    boolean isShortOfTime();
}
