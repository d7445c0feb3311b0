package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.tenant.Slug;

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
