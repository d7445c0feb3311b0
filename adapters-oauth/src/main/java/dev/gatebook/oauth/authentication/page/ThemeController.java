package dev.gatebook.oauth.authentication.page;

import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.branding.BrandingAdministration;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.branding.Picture;
import dev.gatebook.domain.tenancy.branding.Theme;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** A tenant's own style sheet and images, and a sign-in page that only shows them. */
@RestController
class ThemeController {

    private final BrandingAdministration branding;
    private final PublicUrls urls;

    ThemeController(BrandingAdministration branding, PublicUrls urls) {
        this.branding = branding;
        this.urls = urls;
    }

    @PublicRoute
    @GetMapping(PageStyle.STYLES)
    ResponseEntity<String> themeStyles(RequestContext context) {
        Theme theme = context.tenant().theme();
        return asset("text/css;charset=UTF-8")
                .body(colors(theme, "light", "") + colors(theme, "dark", "_dark") + theme.customCss() + "\n");
    }

    @PublicRoute
    @GetMapping(BrandingAdministration.LOGO)
    Mono<ResponseEntity<byte[]>> logo(RequestContext context) {
        return image(context, context.tenant().theme().logo());
    }

    @PublicRoute
    @GetMapping(BrandingAdministration.FAVICON)
    Mono<ResponseEntity<byte[]>> favicon(RequestContext context) {
        return image(context, context.tenant().theme().favicon());
    }

    @PublicRoute
    @GetMapping(BrandingAdministration.PREVIEW)
    ResponseEntity<String> previewPage(RequestContext context) {
        return Pages.preview(
                new SignInPage(
                        new PageForm(PageStyle.of(context), SignInPage.NOWHERE, Map.of()),
                        Text.of("destination.application"),
                        false,
                        true,
                        "",
                        null,
                        SignInPage.NOWHERE,
                        SignInPage.NOWHERE,
                        SignInExtras.NONE),
                urls.origin(Slug.SYSTEM));
    }

    private Mono<ResponseEntity<byte[]>> image(RequestContext context, @Nullable Picture picture) {
        return branding.image(context, picture)
                .map(image -> asset(image.mediaType())
                        .body(Base64.getDecoder().decode(image.base64().value())));
    }

    private static String colors(Theme theme, String scheme, String suffix) {
        String primary = theme.colors().get("primary" + suffix);
        String background = theme.colors().get("background" + suffix);
        return "@media (prefers-color-scheme: " + scheme + ") {\n"
                + (primary == null
                        ? ""
                        : "  :root { --accent: " + primary + "; --accent-hover: color-mix(in srgb, " + primary
                                + " 88%, var(--text)); --on-accent: " + Theme.textOn(primary) + "; }\n")
                + (background == null
                        ? ""
                        : "  body { background: " + background + "; }\n  .brand, .foot { color: "
                                + Theme.textOn(background) + "; }\n")
                + "}\n";
    }

    /** Opened by itself, it is a document of no origin that can do nothing. */
    private static ResponseEntity.BodyBuilder asset(String type) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(type))
                .cacheControl(CacheControl.maxAge(Duration.ofHours(1)).cachePrivate())
                .header("Content-Security-Policy", "default-src 'none'; sandbox");
    }
}
