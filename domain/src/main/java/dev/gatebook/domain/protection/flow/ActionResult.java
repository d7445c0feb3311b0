package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.value.Choice;

/** How one action of a flow ran. */
public record ActionResult(ActionId actionId, int version, Ending outcome, long durationMs) {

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
