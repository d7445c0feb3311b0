package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.Locale;

/** Permissions are names for the tenant's own product to read. Scopes are what Gatebook enforces. */
public enum StaffRole implements Choice {
    /** The operator, in every tenant. No tenant gives it. */
    SUPER_ADMIN("read:all write:all delete:all admin:users admin:tenants admin:system", "*"),
    TENANT_ADMIN(
            "read:tenant write:tenant admin:outlets admin:staff admin:services read:appointments write:appointments read:customers write:customers read:reports admin:settings",
            "*"),
    OUTLET_MANAGER(
            "read:outlet write:outlet read:appointments write:appointments read:customers write:customers read:staff write:staff read:services write:services read:reports",
            "users:read users:write sessions:read sessions:write groups:read roles:read staff:read staff:write audit:read"),
    STAFF("read:appointments write:appointments read:customers read:services read:profile write:profile", "users:read"),
    /** What a member of an organization is in the tenant system, so that they can log in without a workplace. */
    ORGANIZATION_MEMBER("read:profile write:profile", "");

    private final String permissions;
    private final String scopes;

    StaffRole(String permissions, String scopes) {
        this.permissions = permissions;
        this.scopes = scopes;
    }

    /** One that a tenant can give. */
    public static StaffRole parse(String field, String text) {
        return Choice.find(StaffRole.class, text.toUpperCase(Locale.ROOT))
                .filter(role -> role != SUPER_ADMIN && role != ORGANIZATION_MEMBER)
                .orElseThrow(() -> Refusal.invalid(field, "must be one of TENANT_ADMIN, OUTLET_MANAGER, STAFF"));
    }

    @Override
    public String value() {
        return name();
    }

    public List<String> permissions() {
        return List.of(permissions.split(" ", 0));
    }

    public List<Scope> scopes() {
        return Scope.split(scopes);
    }
}
