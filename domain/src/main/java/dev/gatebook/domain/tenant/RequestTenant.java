package dev.gatebook.domain.tenant;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.TenantId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Only the {@code system} tenant has no organization. */
public record RequestTenant(
        TenantId tenantId,
        @Nullable OrganizationId organizationId,
        Slug slug,
        String name,
        @Nullable Plan plan,
        @Nullable String requestedBy,
        Instant now)
        implements Command {}
