package dev.gatebook.application.shared.ledger;

import java.util.List;

/**
 * A rule that spans aggregates, as a record that its feature owns. The ledger checks it against the projections while the
 * chain's head is locked, so it still holds when the write commits.
 */
public interface Precondition {
    /**
     * The ids or names that it is about. A write is not checked in the same batch as an earlier one that changes any of
     * them. Appending to an aggregate's stream changes that aggregate's id.
     */
    List<String> subjects();

    /** Whether the write that passes it changes its subjects, as taking a free name does. */
    default boolean claimsSubjects() {
        return false;
    }
}
