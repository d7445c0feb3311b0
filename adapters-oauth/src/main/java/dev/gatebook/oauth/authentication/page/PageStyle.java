package dev.gatebook.oauth.authentication.page;

import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.branding.BrandingAdministration;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.tenancy.branding.Theme;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** Whose page it is, and the reader's language. Without branding, the URLs are null. */
public record PageStyle(
        String brand,
        @Nullable String logo,
        @Nullable String favicon,
        @Nullable String styles,
        Language language) {

    static final String STYLES = "/branding/theme.css";

    public static PageStyle of(RequestContext context) {
        return of(context.tenant(), Language.of(context.request().language()));
    }

    public static PageStyle of(TenantContext tenant, Language language) {
        String base = URI.create(tenant.issuer()).getRawPath();
        Theme theme = tenant.theme();
        return new PageStyle(
                tenant.name(),
                BrandingAdministration.urlOf(base, BrandingAdministration.LOGO, theme, theme.logo()),
                BrandingAdministration.urlOf(base, BrandingAdministration.FAVICON, theme, theme.favicon()),
                theme.colors().isEmpty() && theme.customCss().isEmpty()
                        ? null
                        : base + STYLES + "?v=" + theme.revision(),
                language);
    }

    public String say(String english) {
        return language.say(english);
    }
}
