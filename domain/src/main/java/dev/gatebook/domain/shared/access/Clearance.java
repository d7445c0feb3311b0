package dev.gatebook.domain.shared.access;

import dev.gatebook.domain.shared.value.Refusal;

/** How far a caller is trusted beyond the scope of a route, in rising order. */
public enum Clearance {
    SCOPED,
    EVERY_SCOPE,
    OPERATOR;

    public void require(Clearance needed, String field) {
        if (compareTo(needed) < 0) {
            throw new Refusal(
                    Refusal.Kind.FORBIDDEN,
                    "insufficient_scope",
                    "This value of " + field + " needs " + (needed == OPERATOR ? "the operator." : "the scope *."),
                    field);
        }
    }
}
