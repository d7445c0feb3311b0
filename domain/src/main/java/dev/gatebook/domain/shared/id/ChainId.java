package dev.gatebook.domain.shared.id;

import dev.gatebook.domain.shared.value.CacheKey;

/** Names a hash chain of the ledger. Each tenant and each organization has one. */
public sealed interface ChainId extends CacheKey permits TenantId, OrganizationId {
    static ChainId of(String value) {
        return value.startsWith(OrganizationId.PREFIX) ? new OrganizationId(value) : new TenantId(value);
    }
}
