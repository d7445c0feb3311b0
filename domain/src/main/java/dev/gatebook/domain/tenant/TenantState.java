package dev.gatebook.domain.tenant;

import dev.gatebook.domain.shared.Choice;

public enum TenantState implements Choice {
    PENDING,
    PROVISIONING,
    ACTIVE,
    SUSPENDED,
    FAILED,
    DEPROVISIONING,
    DECOMMISSIONED
}
