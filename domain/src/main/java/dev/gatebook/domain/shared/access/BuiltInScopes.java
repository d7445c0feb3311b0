package dev.gatebook.domain.shared.access;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The scopes that every tenant has. They live in code, so a new one reaches old tenants without a migration. */
public final class BuiltInScopes {
    public static final List<Scope> OPENID_CONNECT =
            List.of(Scope.OPENID, Scope.PROFILE, Scope.EMAIL, Scope.PHONE, Scope.OFFLINE_ACCESS);
    public static final List<Scope> SELF_SERVICE = Scope.split("me:read me:write me:sessions");
    public static final List<Scope> HELD_BY_EVERY_USER =
            Stream.concat(OPENID_CONNECT.stream(), SELF_SERVICE.stream()).toList();
    public static final List<Scope> MANAGEMENT = Stream.concat(
                    Stream.of(
                                    "users",
                                    "applications",
                                    "groups",
                                    "roles",
                                    "resources",
                                    "federation",
                                    "webhooks",
                                    "organizations",
                                    "settings",
                                    "api-keys",
                                    "sessions",
                                    "staff",
                                    "flows",
                                    "threats",
                                    "incidents",
                                    "branding",
                                    "audit-config")
                            .flatMap(resource -> Stream.of(resource + ":read", resource + ":write")),
                    Stream.of(
                            "users:bulk",
                            "users:impersonate",
                            "applications:rotate-secret",
                            "audit:read",
                            "audit:export"))
            .map(Scope::new)
            .toList();

    /** API keys may be given {@code audit:read} under this name too. */
    public static final String AUDIT_READ_ALIAS = "audit-logs:read";

    public static final Scope IMPERSONATE = new Scope("users:impersonate");

    public static final List<Scope> ALL =
            Stream.concat(HELD_BY_EVERY_USER.stream(), MANAGEMENT.stream()).toList();

    private static final Set<Scope> MANAGEMENT_SET = Set.copyOf(MANAGEMENT);

    private BuiltInScopes() {}

    public static boolean contains(Scope scope) {
        return isManagement(scope) || HELD_BY_EVERY_USER.contains(scope);
    }

    public static boolean isManagement(Scope scope) {
        return MANAGEMENT_SET.contains(scope);
    }

    /** Whether the scope opens routes of Gatebook's own API. */
    public static boolean opensOwnApi(Scope scope) {
        return isManagement(scope) || SELF_SERVICE.contains(scope);
    }
}
