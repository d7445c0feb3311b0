package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Text;
import java.util.List;
import java.util.Map;

/** The catalogue's entries for the scopes that every tenant has. */
public final class BuiltInDefinitions {
    private static final Map<String, String> DESCRIPTIONS = Map.ofEntries(
            Map.entry("openid", "Know who you are"),
            Map.entry("profile", "See your name and picture"),
            Map.entry("email", "See your email address"),
            Map.entry("phone", "See your phone number"),
            Map.entry("offline_access", "Keep this access after you sign out"),
            Map.entry("me:read", "Read your account"),
            Map.entry("me:write", "Change your account, password and second factors"),
            Map.entry("me:sessions", "See and end your sessions"),
            Map.entry("users:bulk", "Import and export users"),
            Map.entry("users:impersonate", "Act for other users"),
            Map.entry("applications:rotate-secret", "Rotate the secrets of applications"),
            Map.entry("audit:read", "Read the audit log"),
            Map.entry("audit:export", "Export the audit log"));

    public static final List<ScopeDefinition> ALL =
            BuiltInScopes.ALL.stream().map(BuiltInDefinitions::of).toList();

    private BuiltInDefinitions() {}

    /** What the consent page says of a scope. A tenant's own description is shown as it is. */
    public static Text textOf(ScopeDefinition scope) {
        return switch (scope.name().value()) {
            case "openid" -> Text.of("scope.openid");
            case "profile" -> Text.of("scope.profile");
            case "email" -> Text.of("scope.email");
            case "phone" -> Text.of("scope.phone");
            case "offline_access" -> Text.of("scope.offline_access");
            case "me:read" -> Text.of("scope.me_read");
            case "me:write" -> Text.of("scope.me_write");
            case "me:sessions" -> Text.of("scope.me_sessions");
            default -> scope.description() == null ? Text.of("scope.other") : Text.verbatim(scope.description());
        };
    }

    private static ScopeDefinition of(Scope scope) {
        String[] parts = scope.value().split(":", 2);
        String usual = (scope.value().endsWith(":read") ? "Read " : "Manage ") + parts[0].replace('-', ' ');
        return new ScopeDefinition(
                scope, DESCRIPTIONS.getOrDefault(scope.value(), usual), parts.length == 1 ? "openid" : parts[0]);
    }
}
