package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.value.Choice;

/** One piece of a saga's work. */
public enum SagaStep implements Choice {
    SIGNING_KEY,
    SETTINGS,
    BUILT_IN_APPLICATION,
    FIRST_STAFF,
    /** It comes last in each saga that has it, so it is never undone. */
    KNOBS,
    RENAME,
    SWITCH_PLAN,
    END_SESSIONS,
    CLOSE_LEDGER,
    WRITE_ARCHIVE,
    DESTROY_KEYS,
    REMOVE_ROWS;

    String compensation() {
        return this == SWITCH_PLAN ? "restore_plan" : "remove_" + value();
    }
}
