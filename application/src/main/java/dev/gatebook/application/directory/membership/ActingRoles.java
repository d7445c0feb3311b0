package dev.gatebook.application.directory.membership;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.Value;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** What an acting role's tokens say about the user, and whether the user still is that. */
@ApplicationService
public final class ActingRoles {
    public static final String ADMIN = "ADMIN";

    private final Tenants tenants;
    private final StaffMembers staff;
    private final EffectiveScopes effectiveScopes;

    public ActingRoles(Tenants tenants, StaffMembers staff, EffectiveScopes effectiveScopes) {
        this.tenants = tenants;
        this.staff = staff;
        this.effectiveScopes = effectiveScopes;
    }

    /** For a bank: the customer that the user belongs to. */
    public static String customerIdOf(Account account) {
        Object id = account.profile().appMetadata().get("customer_id");
        return id == null ? account.id().value() : id.toString();
    }

    /** The names of an acting role's own claims, among all that one of its tokens has. */
    public static Set<String> claimNamesOf(Map<String, Object> claims) {
        if (claims.containsKey("customer_id")) {
            return Set.of("session_id", "customer_id", "tenant_id");
        }
        return claims.containsKey("user_id")
                ? Set.of("session_id", "email", "user_id", "role", "tenant_id", "type")
                : Set.of("sessionId", "email", "customerId", "tenantId", "userId", "userType", "roles");
    }

    /** Empty once the membership or the role is gone, or the workplace no longer takes staff. */
    public Mono<Map<String, Object>> claimsOf(
            TenantContext tenant, Surface surface, Account account, @Nullable ActingRole actingRole) {
        if (actingRole == null) {
            return Mono.just(Map.of());
        }
        Map<String, Object> claims = new TreeMap<>();
        claims.compute("email", (name, absent) -> Value.textOf(account.profile().email()));
        return switch (actingRole.kind()) {
            case CUSTOMER ->
                Mono.just(Map.of(
                        "customer_id",
                        account.id().value(),
                        "tenant_id",
                        tenant.id().value()));
            case STAFF ->
                tenants.byId(requireNonNull(actingRole.workplace()))
                        .filter(workplace -> workplace.offers(surface))
                        .flatMap(workplace -> staff.roleOf(workplace.id(), account)
                                .map(role -> {
                                    claims.putAll(Map.of(
                                            "user_id",
                                            account.id().value(),
                                            "role",
                                            role.value(),
                                            "tenant_id",
                                            workplace.id().value(),
                                            "type",
                                            "access"));
                                    return claims;
                                }));
            default ->
                effectiveScopes
                        .roleNames(tenant.id(), account)
                        .filter(roles -> !actingRole.kind().isAdmin() || roles.contains(ADMIN))
                        .map(roles -> {
                            claims.putAll(Map.of(
                                    "customerId",
                                    customerIdOf(account),
                                    "tenantId",
                                    tenant.id().value(),
                                    "userId",
                                    account.id().value(),
                                    "userType",
                                    actingRole.kind().isAdmin() ? ADMIN : "USER",
                                    "roles",
                                    roles));
                            return claims;
                        });
        };
    }
}
