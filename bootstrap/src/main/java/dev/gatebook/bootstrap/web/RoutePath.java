package dev.gatebook.bootstrap.web;

import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.value.Surface;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.reactive.ServerHttpRequest;

/** A request's path, split into the tenant's prefix and the route. */
record RoutePath(@Nullable String slug, String route) {
    private static final Pattern UNDER_TENANT = Pattern.compile("/t/([^/]+)(/.*)");
    private static final Set<String> PAGES = Set.of(
            "/oauth2/authorize",
            "/oauth2/logout",
            "/sign-in",
            "/consent",
            "/sign-out",
            "/activate",
            "/activate/sign-in",
            "/activate/decision",
            "/sign-up",
            "/forgot-password",
            "/magic-link",
            "/account",
            "/account/sign-in",
            "/account/factors",
            "/account/export");

    /** A link leads here whichever surface gave it. */
    private static final Set<String> LINK_PAGES =
            Set.of("/reset-password", "/verify-email", "/confirm-email", "/invitation", "/enroll");

    /** These answer whatever the setting surfaces says, the first so that a surface can be turned on again. */
    private static final Set<String> ALWAYS_ON = Set.of("/api/v1/settings", "/api/v1/auth/logout");

    /** These take a challenge, and work while that challenge's surface is on. */
    private static final Set<String> SECOND_STEP = Set.of("/v1/mfa/challenge", "/v1/mfa/verify", "/v1/auth/mfa/verify");

    private static final List<String> PORTAL = List.of("/api/v1/auth/", "/api/v1/customer/", "/api/v1/customers/");

    private static final Set<String> MOBILE = Set.of("/v1/guest/login", "/revocations", "/login-accept");

    /** With a base domain no tenant answers under a path, which would put its pages on the shared origin. */
    static RoutePath of(ServerHttpRequest request, PublicUrls urls) {
        String path = request.getPath().value();
        Matcher parts = UNDER_TENANT.matcher(path);
        return urls.baseDomain() == null && parts.matches()
                ? new RoutePath(parts.group(1), asMatched(parts.group(2)))
                : new RoutePath(null, asMatched(path));
    }

    /** The surface that must be on for this route, if any. */
    @Nullable
    Surface surface() {
        if (ALWAYS_ON.contains(route)
                || SECOND_STEP.contains(route)
                || LINK_PAGES.contains(route)
                || route.startsWith("/branding/")) {
            return null;
        }
        if (isProtocol() || isPage()) {
            return Surface.OAUTH;
        }
        if (route.startsWith("/api/v2.1/")) {
            return Surface.BANKING;
        }
        if (PORTAL.stream().anyMatch(route::startsWith)) {
            return Surface.PORTAL;
        }
        if (route.startsWith("/v2/") || MOBILE.contains(route)) {
            return Surface.MOBILE;
        }
        return route.startsWith("/v1/auth/") || route.startsWith("/v1/mfa/") ? Surface.EMBEDDED : Surface.MANAGEMENT;
    }

    boolean setsMobileCookies() {
        return surface() == Surface.MOBILE || SECOND_STEP.contains(route);
    }

    /** A public route of these surfaces may find its tenant in its body, and then checks its state and the surface itself. */
    boolean namesTenantInside() {
        return surface() == Surface.PORTAL || surface() == Surface.BANKING || SECOND_STEP.contains(route);
    }

    boolean isImport() {
        return route.equals("/api/v1/users/bulk-import")
                || (route.startsWith("/console/") && route.endsWith("/users/upload"));
    }

    boolean isPage() {
        return route.equals("/console")
                || route.startsWith("/console/")
                || route.startsWith("/branding/")
                || route.startsWith("/federation/")
                || route.startsWith("/saml/")
                || PAGES.contains(route)
                || LINK_PAGES.contains(route);
    }

    boolean isProtocol() {
        return route.startsWith("/oauth2/") || isMetadata();
    }

    boolean isMetadata() {
        return route.startsWith("/.well-known/");
    }

    /** Decoded and without matrix parameters, as handlers are looked up, so that no spelling passes for another surface. */
    private static String asMatched(String path) {
        if (path.indexOf('%') < 0 && path.indexOf(';') < 0) {
            return path;
        }
        return PathContainer.parsePath(path).elements().stream()
                .map(element ->
                        element instanceof PathContainer.PathSegment segment ? segment.valueToMatch() : element.value())
                .collect(Collectors.joining());
    }
}
