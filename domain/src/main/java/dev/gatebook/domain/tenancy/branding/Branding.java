package dev.gatebook.domain.tenancy.branding;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateCreationPolicy;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.CreationPolicy;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** One tenant's theme. */
public class Branding {

    /** The vault keeps an image, and answers with its place. */
    public record Change(TenantId tenantId, Patch<Theme.BrandingForm> patch, Function<Secret, VaultRef> vault)
            implements Decision<Changed> {

        @TargetAggregateIdentifier
        public String branding() {
            return idOf(tenantId);
        }

        @Override
        public Class<Changed> outcomeType() {
            return Changed.class;
        }
    }

    public record Changed(Theme theme, List<VaultRef> dropped) {}

    @AggregateIdentifier
    @Nullable
    String id;

    private Theme theme = Theme.PLAIN;

    Branding() {}

    private static String idOf(TenantId tenant) {
        return "brd_" + tenant.value().substring(TenantId.PREFIX.length());
    }

    @CommandHandler
    @CreationPolicy(AggregateCreationPolicy.CREATE_IF_MISSING)
    Changed change(Change command) {
        TenantId tenant = command.tenantId();
        Theme before = theme;
        Theme after = before.patched(command.patch(), command.vault());
        if (!Objects.equals(before.logo(), after.logo())) {
            apply(new BrandingEvent.LogoUpdated(tenant, after));
        }
        if (!Objects.equals(before.favicon(), after.favicon())) {
            apply(new BrandingEvent.FaviconUpdated(tenant, after));
        }
        if (!before.colors().equals(after.colors())) {
            apply(new BrandingEvent.ColorsUpdated(tenant, after));
        }
        if (!before.customCss().equals(after.customCss())) {
            apply(new BrandingEvent.CssUpdated(tenant, after));
        }
        Stream.concat(before.templates().keySet().stream(), after.templates().keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(
                        before.templates().get(name), after.templates().get(name)))
                .forEach(name -> apply(new BrandingEvent.TemplateUpdated(tenant, after, name)));
        return new Changed(
                theme,
                picturesOf(before)
                        .filter(old -> picturesOf(after).noneMatch(old::equals))
                        .toList());
    }

    private static Stream<VaultRef> picturesOf(Theme theme) {
        return Stream.concat(Stream.ofNullable(theme.logo()), Stream.ofNullable(theme.favicon()))
                .map(Picture::data);
    }

    @EventSourcingHandler
    void on(BrandingEvent event) {
        id = idOf(event.tenantId());
        theme = event.theme();
    }
}
