package dev.gatebook.application.tenant;

import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.tenant.Plan;
import dev.gatebook.domain.tenant.Slug;
import dev.gatebook.domain.tenant.TenantState;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record TenantView(
        TenantId id,
        @Nullable OrganizationId organizationId,
        Slug slug,
        String name,
        @Nullable Plan plan,
        TenantState state,
        String issuer,
        Instant createdAt) {}
