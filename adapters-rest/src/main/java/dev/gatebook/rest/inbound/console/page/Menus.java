package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.List;
import reactor.core.publisher.Flux;

/** Every section, in the order of the menu. */
public final class Menus {

    public static final int TENANTS_LISTED = 50;

    private static final List<Section> OF_TENANT = List.of(
            OverviewPage.SECTION,
            UserPages.SECTION,
            BundlePages.GROUPS,
            BundlePages.ROLES,
            BundlePages.SCOPES,
            PermissionPages.SECTION,
            ApplicationPages.SECTION,
            KeyPages.SECTION,
            FederationPages.SECTION,
            ActionPages.SECTION,
            SubscriptionPages.WEBHOOKS,
            AuditPages.SECTION,
            SubscriptionPages.DESTINATIONS,
            ThreatPages.FEEDS,
            ThreatPages.INCIDENTS,
            StaffPage.SECTION,
            BrandingPages.SECTION,
            SettingsPage.SECTION);

    private Menus() {}

    /** With the management surface off, only its setting can be reached. */
    public static List<Section> ofTenant(TenantContext tenant) {
        return tenant.settings().lists(Setting.SURFACES, Surface.MANAGEMENT)
                ? OF_TENANT
                : List.of(OverviewPage.WHILE_OFF, SettingsPage.SECTION);
    }

    public static List<Section> ofControlPlane(Flux<TenantContext> workplaces) {
        return List.of(
                PlatformPages.tenants(workplaces),
                OrganizationPages.SECTION,
                PlatformPages.PLANS,
                PlatformPages.PROJECTIONS);
    }
}
