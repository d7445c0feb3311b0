package dev.gatebook.domain.client;

import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.RedirectUri;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.WebOrigin;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What an administrator decides about an application. */
public record ApplicationConfig(
        String name,
        @Nullable String description,
        ApplicationType type,
        List<RedirectUri> redirectUris,
        List<RedirectUri> postLogoutRedirectUris,
        List<WebOrigin> allowedOrigins,
        List<Scope> allowedScopes,
        List<GrantType> grantTypes,
        @Nullable String audience,
        boolean firstParty,
        int accessTokenTtlS,
        int idTokenTtlS,
        int refreshTokenTtlS,
        int refreshReuseGraceS,
        List<String> tags) {

    /** The application of sign-ins that name no client. It has no redirect URI, so no browser flow can use it. */
    public static ApplicationConfig builtIn() {
        return new ApplicationConfig(
                "Built-in",
                "Sign-ins that name no application use this one.",
                ApplicationType.NATIVE,
                List.of(),
                List.of(),
                List.of(),
                BuiltInScopes.HELD_BY_EVERY_USER,
                List.of(GrantType.REFRESH_TOKEN, GrantType.PASSWORDLESS),
                null,
                true,
                3600,
                3600,
                2_592_000,
                0,
                List.of());
    }

    public void requireGrant(GrantType grant) {
        if (!grantTypes.contains(grant)) {
            throw Refusal.malformed(
                    "unauthorized_client", "The application's grant_types do not include " + grant.value() + ".");
        }
    }

    public boolean redirectsTo(String uri) {
        return redirectUris.stream().anyMatch(registered -> registered.admits(uri));
    }

    /** Requested, allowed for the application and held by the user. */
    public List<Scope> scopesForUser(List<Scope> requested, Collection<Scope> held) {
        return grantable(
                requested,
                scope -> held.contains(scope)
                        && (!scope.equals(Scope.OFFLINE_ACCESS) || grantTypes.contains(GrantType.REFRESH_TOKEN)));
    }

    /** For the application acting as itself: all that it is allowed, unless it asks for less. A user's scopes need a user. */
    public List<Scope> scopesForItself(List<Scope> requested) {
        Predicate<Scope> needsNoUser = scope -> !BuiltInScopes.HELD_BY_EVERY_USER.contains(scope);
        return requested.isEmpty()
                ? allowedScopes.stream().filter(needsNoUser).toList()
                : grantable(requested, needsNoUser);
    }

    private List<Scope> grantable(List<Scope> requested, Predicate<Scope> held) {
        List<Scope> granted =
                requested.stream().filter(allowedScopes::contains).filter(held).toList();
        if (granted.isEmpty()) {
            throw Refusal.malformed(
                    "invalid_scope", "None of the requested scopes can be granted to this application.");
        }
        return granted;
    }
}
