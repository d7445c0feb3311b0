package dev.gatebook.rest.inbound.accounts.portal;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All but its id, name and slug come from the tenant's metadata. */
record PortalTenant(
        TenantId id,
        String name,
        Slug slug,
        @Nullable Object description,
        @Nullable Object logoUrl,
        @Nullable Object themeColor) {
    static PortalTenant of(TenantContext tenant) {
        Map<?, ?> metadata = tenant.metadata();
        return new PortalTenant(
                tenant.id(),
                tenant.name(),
                tenant.slug(),
                metadata.get("description"),
                metadata.get("logo_url"),
                metadata.get("theme_color"));
    }
}
