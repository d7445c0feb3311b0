package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.Arrays;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record InitializeSettings(TenantId tenantId, Slug slug, boolean mfaRequired) implements Command {
    /** For a tenant whose first provisioning was undone. */
    public record Again(InitializeSettings first) implements Command {
        @TargetAggregateIdentifier
        public String stream() {
            return TenantSettings.streamOf(first.tenantId());
        }
    }

    SettingsInitialized event() {
        Settings initial = mfaRequired ? Settings.DEFAULTS.with(Setting.MFA_REQUIRED, true) : Settings.DEFAULTS;
        if (slug.equals(Slug.DEFAULT)) {
            initial = initial.with(
                    Setting.SURFACES,
                    Arrays.stream(Surface.values()).map(Surface::value).toList());
        } else if (slug.equals(Slug.SYSTEM)) {
            initial = initial.with(Setting.SELF_SIGNUP, false)
                    .with(Setting.PASSWORD_REQUIRE_CLASSES, true)
                    .with(Setting.SURFACES, List.of("oauth", "management", "embedded", "portal"));
        }
        return new SettingsInitialized(tenantId, initial.overrides());
    }
}
