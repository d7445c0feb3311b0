/** Tenants, with their plans, settings, branding and keys, and the authority of a request's caller. */
@ContextApi({
    AnyUser.class,
    BrandingAdministration.class,
    Caller.class,
    CookieDomains.class,
    ExpressRoute.class,
    GivesTokens.class,
    OperatorOnly.class,
    OrganizationRoute.class,
    Organizations.class,
    PastReads.class,
    PlanAdministration.class,
    Plans.class,
    PublicRoute.class,
    PublicUrls.class,
    PublishableKey.class,
    PublishedKey.class,
    Quota.class,
    RequestContext.class,
    RequiresScope.class,
    SigningKey.class,
    SigningKeyGenerator.class,
    TenantContext.class,
    TenantResolution.class,
    TenantView.class,
    Tenants.class,
    Usage.class
})
@NullMarked
package dev.gatebook.application.tenancy;

import dev.gatebook.application.tenancy.access.AnyUser;
import dev.gatebook.application.tenancy.branding.BrandingAdministration;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.tenant.CookieDomains;
import dev.gatebook.application.tenancy.access.ExpressRoute;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.application.tenancy.access.PastReads;
import dev.gatebook.application.tenancy.plan.PlanAdministration;
import dev.gatebook.application.tenancy.plan.Plans;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.access.PublishableKey;
import dev.gatebook.application.tenancy.key.PublishedKey;
import dev.gatebook.application.tenancy.quota.Quota;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.application.tenancy.key.SigningKeyGenerator;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.application.tenancy.tenant.TenantView;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.application.tenancy.quota.Usage;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
