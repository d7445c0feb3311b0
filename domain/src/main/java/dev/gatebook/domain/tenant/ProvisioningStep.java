package dev.gatebook.domain.tenant;

import dev.gatebook.domain.shared.Choice;

/** What a new tenant needs before it can serve, in order. */
public enum ProvisioningStep implements Choice {
    SIGNING_KEY,
    SETTINGS,
    BUILT_IN_APPLICATION
}
