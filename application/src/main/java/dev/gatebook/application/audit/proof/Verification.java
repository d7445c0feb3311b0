package dev.gatebook.application.audit.proof;

import dev.gatebook.domain.shared.value.Choice;
import org.jspecify.annotations.Nullable;

/**
 * What a walk over a whole chain found.
 *
 * @param entries how many stored entries are proved
 * @param pruned how many more have gone into sealed gaps, if any
 * @param checkpoint null if none was given, or the walk ended before it
 */
public record Verification(
        boolean valid,
        long entries,
        @Nullable Long firstBadPosition,
        @Nullable Long pruned,
        @Nullable Finding checkpoint) {
    public enum Finding implements Choice {
        MATCHES,
        /** The chain has passed its position, but that entry is inside a gap and cannot be compared. */
        PRUNED,
        /** The entry at its position is another: the chain was set back and has grown again. */
        DIFFERS,
        /** The chain ends before its position. */
        CUT_SHORT
    }
}
