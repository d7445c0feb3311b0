package dev.gatebook.domain.tenancy.branding;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** Each holds the theme as its request left it. */
public interface BrandingEvent extends DomainEvent {

    TenantId tenantId();

    Theme theme();

    @Override
    default Subject target() {
        return Subject.tenant(tenantId());
    }

    private static EntryData describe(@Nullable Picture picture) {
        return EntryData.of("media_type", picture == null ? null : picture.mediaType());
    }

    @Stored("branding.logo_updated")
    record LogoUpdated(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("theme") Theme theme) implements BrandingEvent {
        @Override
        public EntryData data() {
            return describe(theme.logo());
        }
    }

    @Stored("branding.favicon_updated")
    record FaviconUpdated(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("theme") Theme theme) implements BrandingEvent {
        @Override
        public EntryData data() {
            return describe(theme.favicon());
        }
    }

    @Stored("branding.theme_colors_updated")
    record ColorsUpdated(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("theme") Theme theme) implements BrandingEvent {
        @Override
        public EntryData data() {
            return EntryData.of("theme_colors", theme.colors());
        }
    }

    @Stored("branding.custom_css_updated")
    record CssUpdated(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("theme") Theme theme) implements BrandingEvent {
        @Override
        public EntryData data() {
            return EntryData.of("custom_css", theme.customCss());
        }
    }

    @Stored("branding.email_template_updated")
    record TemplateUpdated(
            @StoredAs("tenant_id") TenantId tenantId,
            @StoredAs("theme") Theme theme,
            @StoredAs("name") String name) implements BrandingEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name).and("template", theme.templates().get(name));
        }
    }
}
