package dev.gatebook.oauth.authentication.page;

import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.language.Translator;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.branding.BrandingAdministration;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.branding.Theme;
import dev.gatebook.oauth.shared.language.IcuTranslator;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Whose page it is, and the reader's language. Without branding, the URLs are null. */
public record PageStyle(
        String brand,
        @Nullable String logo,
        @Nullable String favicon,
        @Nullable String styles,
        Language language) {

    private static final Translator TRANSLATOR = new IcuTranslator();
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

    public String say(Text text) {
        return TRANSLATOR.say(language, text);
    }

    /** For a message without arguments. The key must be a literal, as for {@link Text#of}. */
    public String say(String key) {
        return say(Text.of(key));
    }

    /** For a refusal, which may begin with the name of a field in lower case. */
    public String sentence(Text text) {
        return StringUtils.capitalize(say(text));
    }
}
