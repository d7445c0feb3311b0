package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.WebOrigin;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What an administrator decides about an application. */
public record ApplicationConfig(
        @StoredAs("name") String name,
        @StoredAs("description") @Nullable String description,
        @StoredAs("type") ApplicationType type,
        @StoredAs("redirect_uris") List<RedirectUri> redirectUris,
        @StoredAs("post_logout_redirect_uris") List<RedirectUri> postLogoutRedirectUris,
        @StoredAs("backchannel_logout_uri") @Nullable HttpUrl backchannelLogoutUri,
        @StoredAs("login_url") @Nullable RedirectUri loginUrl,
        @StoredAs("allowed_origins") List<WebOrigin> allowedOrigins,
        @StoredAs("allowed_scopes") List<Scope> allowedScopes,
        @StoredAs("grant_types") List<GrantType> grantTypes,
        @StoredAs("audience") @Nullable String audience,
        @StoredAs("resources") List<String> resources,
        @StoredAs("first_party") boolean firstParty,
        @StoredAs("require_par") boolean requirePar,
        @StoredAs("require_dpop") boolean requireDpop,
        @StoredAs("authentication") ClientAuthentication authentication,
        @StoredAs("token_exchange") ExchangePolicy tokenExchange,
        @StoredAs("lifetimes") TokenLifetimes lifetimes,
        @StoredAs("tags") List<String> tags,
        @StoredAs("saml") @Nullable SamlConfig saml) {

    /** The application of sign-ins that name no client. It has no redirect URI, so no browser is ever sent to it. */
    public static ApplicationConfig builtIn() {
        return new ApplicationConfig(
                "Built-in",
                "Sign-ins that name no application use this one.",
                ApplicationType.NATIVE,
                List.of(),
                List.of(),
                null,
                null,
                List.of(),
                BuiltInScopes.HELD_BY_EVERY_USER,
                List.of(GrantType.REFRESH_TOKEN, GrantType.PASSWORDLESS),
                null,
                List.of(),
                true,
                false,
                false,
                new ClientAuthentication(AuthMethod.NONE, null, null),
                ExchangePolicy.NONE,
                new TokenLifetimes(3600, 3600, 2_592_000, 0),
                List.of(),
                null);
    }

    public void requireGrant(GrantType grant) {
        if (!grantTypes.contains(grant)) {
            throw Refusal.malformed(
                    "unauthorized_client", "The application's grant_types do not include " + grant.value() + ".");
        }
    }

    /** For the mobile surface, whose clients prove nothing about themselves and send no DPoP proof. */
    public void requireMobileGrant(GrantType grant) {
        requireGrant(grant);
        if (requireDpop) {
            throw Refusal.malformed(
                    "unauthorized_client",
                    "This application's tokens must be bound by DPoP, which this route cannot do.");
        }
    }

    public boolean redirectsTo(String uri) {
        return redirectUris.stream().anyMatch(registered -> registered.admits(uri));
    }

    public boolean returnsAfterLogoutTo(String uri) {
        return postLogoutRedirectUris.stream().anyMatch(registered -> registered.admits(uri));
    }

    /** The requested scopes that the application is allowed, which a user is asked to grant. */
    public List<Scope> scopesToAsk(List<Scope> requested) {
        return grantable(requested, scope -> !scope.equals(Scope.OFFLINE_ACCESS) || allowsOfflineAccess());
    }

    /** Requested, allowed for the application and held by the user. */
    public List<Scope> scopesForUser(List<Scope> requested, Collection<Scope> held) {
        return grantable(scopesToAsk(requested), held::contains);
    }

    /** For the application acting as itself: all that it is allowed, unless it asks for less. A user's scopes need a user. */
    public List<Scope> scopesForItself(List<Scope> requested) {
        Predicate<Scope> needsNoUser = scope -> !BuiltInScopes.HELD_BY_EVERY_USER.contains(scope);
        return requested.isEmpty()
                ? allowedScopes.stream().filter(needsNoUser).toList()
                : grantable(requested, needsNoUser);
    }

    /** RFC 8707: each must be the application's audience or one of its resources. */
    public List<String> permitResources(List<String> requested) {
        if (!permitsResources(requested)) {
            throw Refusal.malformed(
                    "invalid_target", "A resource is neither the application's audience nor one of its resources.");
        }
        return requested;
    }

    public boolean permitsResources(List<String> requested) {
        return requested.stream().allMatch(resource -> resource.equals(audience) || resources.contains(resource));
    }

    public boolean allowsOfflineAccess() {
        return allowedScopes.contains(Scope.OFFLINE_ACCESS) && grantTypes.contains(GrantType.REFRESH_TOKEN);
    }

    /** Every field but the lifetimes, by its name in the API. */
    EntryData describe() {
        return EntryData.of("name", name)
                .and("description", description)
                .and("type", type)
                .and("redirect_uris", redirectUris)
                .and("post_logout_redirect_uris", postLogoutRedirectUris)
                .and("backchannel_logout_uri", backchannelLogoutUri)
                .and("login_url", loginUrl)
                .and("allowed_origins", allowedOrigins)
                .and("allowed_scopes", allowedScopes)
                .and("grant_types", grantTypes)
                .and("audience", audience)
                .and("resources", resources)
                .and("first_party", firstParty)
                .and("require_pushed_authorization_requests", requirePar)
                .and("dpop_bound_access_tokens", requireDpop)
                .and("token_endpoint_auth_method", authentication.method())
                .and("jwks", authentication.jwks())
                .and("jwks_uri", authentication.jwksUri())
                .and("token_exchange", tokenExchange)
                .and("tags", tags)
                .and("saml", saml);
    }

    private List<Scope> grantable(List<Scope> requested, Predicate<Scope> available) {
        List<Scope> granted = requested.stream()
                .filter(allowedScopes::contains)
                .filter(available)
                .toList();
        if (granted.isEmpty()) {
            throw Refusal.malformed("invalid_scope", "None of the requested scopes can be granted.");
        }
        return granted;
    }
}
