package dev.gatebook.application.tenancy.branding;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.branding.Branding;
import dev.gatebook.domain.tenancy.branding.MailTemplate;
import dev.gatebook.domain.tenancy.branding.Picture;
import dev.gatebook.domain.tenancy.branding.Theme;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

@ApplicationService
public final class BrandingAdministration {

    public static final String LOGO = "/branding/logo";
    public static final String FAVICON = "/branding/favicon";
    public static final String PREVIEW = "/branding/preview";

    public record BrandingView(
            @Nullable String logoUrl,
            @Nullable String faviconUrl,
            Map<String, String> themeColors,
            String customCss,
            Map<String, MailTemplate> emailTemplates,
            String previewUrl) {}

    public record Image(String mediaType, Secret base64) {}

    private final Ledger ledger;
    private final Vault vault;

    public BrandingAdministration(Ledger ledger, Vault vault) {
        this.ledger = ledger;
        this.vault = vault;
    }

    public BrandingView read(RequestContext context) {
        return view(context.tenant(), context.tenant().theme());
    }

    public Mono<BrandingView> change(RequestContext context, Patch<Theme.BrandingForm> patch) {
        return ledger.write(context.origin(), transaction -> {
            Branding.Changed changed = transaction.decide(new Branding.Change(
                    context.tenantId(), patch, image -> transaction.vault().keep(Owner.TENANT, image)));
            changed.dropped().forEach(transaction.vault()::destroy);
            return view(context.tenant(), changed.theme());
        });
    }

    public Mono<Image> image(RequestContext context, @Nullable Picture picture) {
        return Mono.justOrEmpty(picture)
                .flatMap(known ->
                        vault.reveal(context.tenantId(), known.data()).map(data -> new Image(known.mediaType(), data)))
                .switchIfEmpty(Mono.error(Refusal.notFound("image_not_found", "This tenant has no such image.")));
    }

    /** The revision makes a changed one a new URL. */
    public static @Nullable String urlOf(String base, String path, Theme theme, @Nullable Picture picture) {
        return picture == null ? null : base + path + "?v=" + theme.revision();
    }

    private static BrandingView view(TenantContext tenant, Theme theme) {
        return new BrandingView(
                urlOf(tenant.issuer(), LOGO, theme, theme.logo()),
                urlOf(tenant.issuer(), FAVICON, theme, theme.favicon()),
                theme.colors(),
                theme.customCss(),
                theme.templates(),
                tenant.issuer() + PREVIEW);
    }
}
