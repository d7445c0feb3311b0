package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.ConnectionId;
import java.util.List;

/** The connections that a tenant's sign-in page has a button for, and whether any takes addresses by their domain. */
public record OfferedProviders(List<Button> buttons, boolean routes) {
    public record Button(ConnectionId id, String name) {}

    public static OfferedProviders of(TenantContext tenant) {
        return tenant.part(OfferedProviders.class);
    }
}
