/** Tenants, with their plans, settings, branding and keys, and the authority of a request's caller. */
@ContextApi({TenantPart.class})
@NullMarked
package dev.gatebook.persistence.tenancy;

import dev.gatebook.persistence.tenancy.tenant.TenantPart;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
