package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.value.Choice;

public enum TenantState implements Choice {
    PENDING,
    PROVISIONING,
    ACTIVE,
    SUSPENDED,
    FAILED,
    DEPROVISIONING,
    DECOMMISSIONED;

    /** Whether it has all that it needs to serve. */
    public boolean isProvisioned() {
        return this == ACTIVE || this == SUSPENDED;
    }
}
