/** Tenants, with their plans, settings, branding and keys, and the authority of a request's caller. */
@ContextApi({
    ApplyPlan.class,
    ArchiveReceipt.class,
    CaptchaPolicy.class,
    CaptchaProvider.class,
    InitializeSettings.class,
    Knob.class,
    MailTemplate.class,
    MessageKind.class,
    OrganizationRole.class,
    Picture.class,
    Plan.class,
    Platform.class,
    SagaCommands.class,
    SagaMove.class,
    SagaStep.class,
    Setting.class,
    Settings.class,
    SigningAlgorithm.class,
    Slug.class,
    StaffRole.class,
    Tenant.class,
    TenantCommands.class,
    TenantState.class,
    Theme.class,
    UserField.class
})
@NullMarked
package dev.gatebook.domain.tenancy;

import dev.gatebook.domain.tenancy.settings.ApplyPlan;
import dev.gatebook.domain.tenancy.tenant.ArchiveReceipt;
import dev.gatebook.domain.tenancy.settings.CaptchaPolicy;
import dev.gatebook.domain.tenancy.settings.CaptchaProvider;
import dev.gatebook.domain.tenancy.settings.InitializeSettings;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.branding.MailTemplate;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.branding.Picture;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.domain.tenancy.plan.Platform;
import dev.gatebook.domain.tenancy.tenant.SagaCommands;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import dev.gatebook.domain.tenancy.tenant.Tenant;
import dev.gatebook.domain.tenancy.tenant.TenantCommands;
import dev.gatebook.domain.tenancy.tenant.TenantState;
import dev.gatebook.domain.tenancy.branding.Theme;
import dev.gatebook.domain.tenancy.settings.UserField;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
