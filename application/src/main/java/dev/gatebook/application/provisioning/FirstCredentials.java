package dev.gatebook.application.provisioning;

import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.tenant.Slug;
import dev.gatebook.domain.user.Email;

/** What the first run hands to the operator. Gatebook keeps only hashes of its secrets. */
public record FirstCredentials(
        OrganizationId organizationId,
        TenantId tenantId,
        Slug tenantSlug,
        String issuer,
        Email adminEmail,
        Secret adminPassword,
        Secret operatorKey,
        Secret secretKey,
        Secret publishableKey) {}
