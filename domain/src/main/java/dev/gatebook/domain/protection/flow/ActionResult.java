package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.StoredAs;

/** How one action of a flow ran. */
public record ActionResult(
        @StoredAs("action_id") ActionId actionId,
        @StoredAs("version") int version,
        @StoredAs("outcome") Ending outcome,
        @StoredAs("duration_ms") long durationMs) {

    public enum Ending implements Choice {
        PASSED,
        DENIED,
        MFA_REQUIRED,
        USER_FOUND,
        /** It gave no usable answer, and the flow went on without it. */
        FAILED_OPEN,
        FAILED;

        public boolean refuses() {
            return this == DENIED || this == FAILED;
        }
    }
}
