package dev.gatebook.domain.tenancy;

import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.tenancy.branding.Branding;
import dev.gatebook.domain.tenancy.branding.BrandingEvent;
import dev.gatebook.domain.tenancy.key.SigningKeyCreated;
import dev.gatebook.domain.tenancy.plan.MfaDefaultChanged;
import dev.gatebook.domain.tenancy.plan.PlanDefined;
import dev.gatebook.domain.tenancy.plan.Platform;
import dev.gatebook.domain.tenancy.settings.KnobOverrideSet;
import dev.gatebook.domain.tenancy.settings.KnobSet;
import dev.gatebook.domain.tenancy.settings.PlanApplied;
import dev.gatebook.domain.tenancy.settings.PolicyUpdated;
import dev.gatebook.domain.tenancy.settings.SettingsInitialized;
import dev.gatebook.domain.tenancy.settings.TenantSettings;
import dev.gatebook.domain.tenancy.tenant.Deprovisioning;
import dev.gatebook.domain.tenancy.tenant.PlanUpgrade;
import dev.gatebook.domain.tenancy.tenant.ProvisionRemoved;
import dev.gatebook.domain.tenancy.tenant.Provisioning;
import dev.gatebook.domain.tenancy.tenant.Resetting;
import dev.gatebook.domain.tenancy.tenant.Tenant;
import dev.gatebook.domain.tenancy.tenant.TenantResumed;
import dev.gatebook.domain.tenancy.tenant.TenantSuspended;
import dev.gatebook.domain.tenancy.tenant.Updating;
import java.util.List;

public final class TenancyModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                SigningKeyCreated.class,
                PlanDefined.class,
                BrandingEvent.LogoUpdated.class,
                BrandingEvent.FaviconUpdated.class,
                BrandingEvent.ColorsUpdated.class,
                BrandingEvent.CssUpdated.class,
                BrandingEvent.TemplateUpdated.class,
                MfaDefaultChanged.class,
                KnobSet.class,
                KnobOverrideSet.class,
                PlanApplied.class,
                PolicyUpdated.class,
                SettingsInitialized.class,
                Provisioning.class,
                Provisioning.StepCompleted.class,
                Provisioning.StepFailed.class,
                Provisioning.Compensating.class,
                Provisioning.Compensated.class,
                Provisioning.CompensationFailed.class,
                Provisioning.Completed.class,
                Provisioning.Failed.class,
                Resetting.class,
                Resetting.StepCompleted.class,
                Resetting.StepFailed.class,
                Resetting.Completed.class,
                Resetting.Failed.class,
                Updating.class,
                Updating.StepCompleted.class,
                Updating.StepFailed.class,
                Updating.Renamed.class,
                Updating.Completed.class,
                Updating.Failed.class,
                PlanUpgrade.class,
                PlanUpgrade.StepCompleted.class,
                PlanUpgrade.StepFailed.class,
                PlanUpgrade.PlanChanged.class,
                PlanUpgrade.Completed.class,
                PlanUpgrade.Failed.class,
                PlanUpgrade.Compensated.class,
                PlanUpgrade.CompensationFailed.class,
                PlanUpgrade.Abandoned.class,
                Deprovisioning.class,
                Deprovisioning.StepCompleted.class,
                Deprovisioning.StepFailed.class,
                Deprovisioning.Archived.class,
                Deprovisioning.Completed.class,
                Deprovisioning.Failed.class,
                ProvisionRemoved.class,
                TenantSuspended.class,
                TenantResumed.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(Platform.class, Branding.class, Tenant.class, TenantSettings.class);
    }
}
