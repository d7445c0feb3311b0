package dev.gatebook.application.tenancy.tenant;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where the mobile surface's cookies go. A tenant's setting never takes them to another tenant's host or path. */
public record CookieDomains(@Nullable String domain, String path) {
    public static final String ACCESS = "AT";
    public static final String REFRESH = "RT";
    public static final String SSO = "SSO";

    /** What was set under another public URL or base domain may no longer be allowed, and is then left out. */
    public static CookieDomains of(PublicUrls urls, TenantContext tenant, boolean underIssuer) {
        String domain = tenant.settings().text(Setting.COOKIES_DOMAIN);
        String path = requireNonNull(tenant.settings().text(Setting.COOKIES_PATH));
        String own = urls.path(tenant.slug());
        return new CookieDomains(
                domain != null && isOwnDomain(urls, tenant.slug(), domain) ? domain : null,
                underIssuer && !own.isEmpty() && path.equals("/") ? own : path);
    }

    public static void requireOwn(PublicUrls urls, Slug slug, Settings before, Settings after) {
        String domain = after.text(Setting.COOKIES_DOMAIN);
        String path = requireNonNull(after.text(Setting.COOKIES_PATH)) + "/";
        if (domain != null && !domain.equals(before.text(Setting.COOKIES_DOMAIN)) && !isOwnDomain(urls, slug, domain)) {
            throw Refusal.invalid(Setting.COOKIES_DOMAIN.value(), "must not cover another tenant's host");
        }
        if (path.startsWith("/t/") && !path.startsWith("/t/" + slug.value() + "/")) {
            throw Refusal.invalid(Setting.COOKIES_PATH.value(), "must not cover another tenant's path");
        }
    }

    private static boolean isOwnDomain(PublicUrls urls, Slug slug, String setting) {
        String base = urls.baseDomain();
        if (base == null) {
            return true;
        }
        String domain = "." + setting.toLowerCase(Locale.ROOT).replaceAll("^\\.+|\\.+$", "");
        String own = "." + URI.create(urls.issuer(slug)).getHost();
        String shared = "." + URI.create(urls.publicUrl().value()).getHost();
        return !("." + base).endsWith(domain)
                && (domain.equals(own)
                        || (!domain.endsWith("." + base) && (own.equals(shared) || !shared.endsWith(domain))));
    }
}
