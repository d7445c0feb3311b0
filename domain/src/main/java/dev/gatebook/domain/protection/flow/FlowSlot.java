package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.value.Choice;

/** The points at which a tenant's actions run. */
public enum FlowSlot implements Choice {
    PRE_REGISTRATION,
    POST_SIGN_IN,
    PRE_TOKEN,
    USER_LOOKUP
}
