package dev.gatebook.application.tenancy.tenant;

import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.net.URI;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Builds every issuer from the configured public URL, never from a request. */
public record PublicUrls(WebOrigin publicUrl, @Nullable String baseDomain) {
    public String issuer(Slug slug) {
        if (baseDomain == null || slug.equals(Slug.DEFAULT)) {
            return publicUrl.value() + path(slug);
        }
        URI url = URI.create(publicUrl.value());
        return url.getScheme() + "://" + slug.value() + "." + baseDomain
                + (url.getPort() < 0 ? "" : ":" + url.getPort());
    }

    public String origin(Slug slug) {
        String issuer = issuer(slug);
        return issuer.substring(0, issuer.length() - path(slug).length());
    }

    /** The path part of the tenant's issuer, which may be empty. */
    public String path(Slug slug) {
        return baseDomain != null || slug.equals(Slug.DEFAULT) ? "" : "/t/" + slug.value();
    }

    /** The URL that a client used, for a request that arrived with this host and path. */
    public String urlOf(@Nullable String host, String path) {
        String slug = host == null ? null : slugOfHost(host);
        return (slug == null ? publicUrl.value() : issuer(new Slug(slug))) + path;
    }

    /** False for the slug whose host would be the public URL's own, which is the default tenant's issuer. */
    public boolean hasRoomFor(Slug slug) {
        return !(slug.value() + "." + baseDomain)
                .equals(URI.create(publicUrl.value()).getHost());
    }

    public boolean isSecure() {
        return publicUrl.value().startsWith("https:");
    }

    /** The tenant whose own host this is, if it is one. */
    public @Nullable String slugOfHost(String host) {
        String name = host.toLowerCase(Locale.ROOT);
        if (baseDomain == null
                || !name.endsWith("." + baseDomain)
                || name.equals(URI.create(publicUrl.value()).getHost())) {
            return null;
        }
        return name.substring(0, name.length() - baseDomain.length() - 1);
    }
}
