package dev.gatebook.persistence.shared.event;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.accounts.transfer.BulkExported;
import dev.gatebook.domain.accounts.transfer.BulkImported;
import dev.gatebook.domain.audit.log.ActivityCarriedForward;
import dev.gatebook.domain.audit.log.AuditExported;
import dev.gatebook.domain.audit.log.LedgerPruned;
import dev.gatebook.domain.audit.log.RebuildRequested;
import dev.gatebook.domain.audit.subscription.BatchDelivered;
import dev.gatebook.domain.audit.subscription.BatchFailed;
import dev.gatebook.domain.audit.subscription.DestinationCreated;
import dev.gatebook.domain.audit.subscription.DestinationDeleted;
import dev.gatebook.domain.audit.subscription.DestinationDisabled;
import dev.gatebook.domain.audit.subscription.DestinationUpdated;
import dev.gatebook.domain.audit.subscription.FellBehind;
import dev.gatebook.domain.audit.subscription.ReplayRequested;
import dev.gatebook.domain.audit.subscription.WebhookCreated;
import dev.gatebook.domain.audit.subscription.WebhookDeleted;
import dev.gatebook.domain.audit.subscription.WebhookUpdated;
import dev.gatebook.domain.authentication.federation.ConnectionEvent;
import dev.gatebook.domain.authentication.federation.SsoEvent;
import dev.gatebook.domain.authentication.mfa.MfaFailed;
import dev.gatebook.domain.authentication.mfa.MfaRequired;
import dev.gatebook.domain.authentication.mfa.MfaSucceeded;
import dev.gatebook.domain.authentication.session.DeviceTrustChanged;
import dev.gatebook.domain.authentication.session.SessionRaised;
import dev.gatebook.domain.authentication.session.SessionRevoked;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.authentication.session.SignedOut;
import dev.gatebook.domain.authentication.signin.BruteForceDetected;
import dev.gatebook.domain.authentication.signin.PasswordlessRequested;
import dev.gatebook.domain.authentication.signin.SignInFailed;
import dev.gatebook.domain.authentication.signin.UnfamiliarSignIn;
import dev.gatebook.domain.clients.apikey.ApiKeyCreated;
import dev.gatebook.domain.clients.apikey.ApiKeyRevoked;
import dev.gatebook.domain.clients.apikey.ApiKeyRotated;
import dev.gatebook.domain.clients.apikey.ApiKeyUpdated;
import dev.gatebook.domain.clients.client.ApplicationCreated;
import dev.gatebook.domain.clients.client.ApplicationDeleted;
import dev.gatebook.domain.clients.client.ApplicationDisabled;
import dev.gatebook.domain.clients.client.ApplicationEnabled;
import dev.gatebook.domain.clients.client.ApplicationUpdated;
import dev.gatebook.domain.clients.client.BulkOperation;
import dev.gatebook.domain.clients.client.SamlEvent;
import dev.gatebook.domain.clients.client.SecretRotated;
import dev.gatebook.domain.clients.client.TokenSettingsUpdated;
import dev.gatebook.domain.controlplane.organization.MemberInvitationEvent;
import dev.gatebook.domain.controlplane.organization.OrganizationEvent;
import dev.gatebook.domain.directory.factor.BackupCodeUsed;
import dev.gatebook.domain.directory.factor.BackupCodesRegenerated;
import dev.gatebook.domain.directory.factor.FactorEnrolled;
import dev.gatebook.domain.directory.factor.FactorRemoved;
import dev.gatebook.domain.directory.factor.FactorsReset;
import dev.gatebook.domain.directory.group.GroupCreated;
import dev.gatebook.domain.directory.group.GroupDeleted;
import dev.gatebook.domain.directory.group.GroupUpdated;
import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.invitation.InvitationAccepted;
import dev.gatebook.domain.directory.invitation.InvitationRevoked;
import dev.gatebook.domain.directory.invitation.Invited;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.role.RoleCreated;
import dev.gatebook.domain.directory.role.RoleDeleted;
import dev.gatebook.domain.directory.role.RoleRemoved;
import dev.gatebook.domain.directory.role.RoleUpdated;
import dev.gatebook.domain.directory.scope.ScopeCreated;
import dev.gatebook.domain.directory.scope.ScopeDeleted;
import dev.gatebook.domain.directory.scope.ScopeUpdated;
import dev.gatebook.domain.directory.staff.StaffInvited;
import dev.gatebook.domain.directory.staff.StaffJoined;
import dev.gatebook.domain.directory.staff.StaffRemoved;
import dev.gatebook.domain.directory.staff.StaffRoleChanged;
import dev.gatebook.domain.directory.user.BreachEvent;
import dev.gatebook.domain.directory.user.ConsentUpdated;
import dev.gatebook.domain.directory.user.ContactClaimed;
import dev.gatebook.domain.directory.user.EmailChangeCompleted;
import dev.gatebook.domain.directory.user.EmailChangeRequested;
import dev.gatebook.domain.directory.user.EmailVerified;
import dev.gatebook.domain.directory.user.HoldPlaced;
import dev.gatebook.domain.directory.user.HoldReleased;
import dev.gatebook.domain.directory.user.IdentityEvent;
import dev.gatebook.domain.directory.user.OperatorGranted;
import dev.gatebook.domain.directory.user.PasswordChanged;
import dev.gatebook.domain.directory.user.PasswordRehashed;
import dev.gatebook.domain.directory.user.PasswordRemoved;
import dev.gatebook.domain.directory.user.PasswordResetCompleted;
import dev.gatebook.domain.directory.user.PasswordResetForced;
import dev.gatebook.domain.directory.user.PasswordResetRequested;
import dev.gatebook.domain.directory.user.PasswordSetByAdmin;
import dev.gatebook.domain.directory.user.PhoneVerified;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.directory.user.UserDisabled;
import dev.gatebook.domain.directory.user.UserEnabled;
import dev.gatebook.domain.directory.user.UserExported;
import dev.gatebook.domain.directory.user.UserUnlocked;
import dev.gatebook.domain.directory.user.UserUpdated;
import dev.gatebook.domain.oauth.authorization.ConsentGranted;
import dev.gatebook.domain.oauth.authorization.ConsentRevoked;
import dev.gatebook.domain.oauth.device.DeviceDecided;
import dev.gatebook.domain.oauth.saml.SamlSignOnEvent;
import dev.gatebook.domain.oauth.token.FamilyStarted;
import dev.gatebook.domain.oauth.token.TokenExchanged;
import dev.gatebook.domain.oauth.token.TokenIssued;
import dev.gatebook.domain.oauth.token.TokenRefreshed;
import dev.gatebook.domain.oauth.token.TokenRequestFailed;
import dev.gatebook.domain.oauth.token.TokenReuseDetected;
import dev.gatebook.domain.oauth.token.TokenRevoked;
import dev.gatebook.domain.permissions.model.RelationCreated;
import dev.gatebook.domain.permissions.model.RelationDeleted;
import dev.gatebook.domain.permissions.model.ResourceCreated;
import dev.gatebook.domain.permissions.model.ResourceDeleted;
import dev.gatebook.domain.permissions.model.ResourceUpdated;
import dev.gatebook.domain.permissions.model.TypeCreated;
import dev.gatebook.domain.permissions.model.TypeDeleted;
import dev.gatebook.domain.permissions.model.TypeUpdated;
import dev.gatebook.domain.protection.flow.ActionPipelineEvent;
import dev.gatebook.domain.protection.flow.FlowRunEvent;
import dev.gatebook.domain.protection.limit.RateLimitHit;
import dev.gatebook.domain.protection.screening.ScreeningEvent;
import dev.gatebook.domain.protection.threat.FeedEvent;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.LedgerClosed;
import dev.gatebook.domain.shared.ledger.LedgerRestored;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.tenancy.branding.BrandingEvent;
import dev.gatebook.domain.tenancy.key.SigningKeyCreated;
import dev.gatebook.domain.tenancy.plan.MfaDefaultChanged;
import dev.gatebook.domain.tenancy.plan.PlanDefined;
import dev.gatebook.domain.tenancy.settings.KnobOverrideSet;
import dev.gatebook.domain.tenancy.settings.KnobSet;
import dev.gatebook.domain.tenancy.settings.PlanApplied;
import dev.gatebook.domain.tenancy.settings.PolicyUpdated;
import dev.gatebook.domain.tenancy.settings.SettingsInitialized;
import dev.gatebook.domain.tenancy.tenant.Deprovisioning;
import dev.gatebook.domain.tenancy.tenant.PlanUpgrade;
import dev.gatebook.domain.tenancy.tenant.ProvisionRemoved;
import dev.gatebook.domain.tenancy.tenant.Provisioning;
import dev.gatebook.domain.tenancy.tenant.Resetting;
import dev.gatebook.domain.tenancy.tenant.TenantResumed;
import dev.gatebook.domain.tenancy.tenant.TenantSuspended;
import dev.gatebook.domain.tenancy.tenant.Updating;
import dev.gatebook.persistence.shared.json.Sealing;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every event that can be stored, by its stable name. */
public final class EventCatalog {
    private static final Map<String, Class<? extends DomainEvent>> TYPES = Stream.<Class<? extends DomainEvent>>of(
                    ApiKeyCreated.class,
                    ApiKeyRevoked.class,
                    ApiKeyRotated.class,
                    ApiKeyUpdated.class,
                    ActivityCarriedForward.class,
                    AuditExported.class,
                    LedgerPruned.class,
                    RebuildRequested.class,
                    ConsentGranted.class,
                    DeviceDecided.class,
                    ApplicationCreated.class,
                    ApplicationDeleted.class,
                    ApplicationDisabled.class,
                    ApplicationEnabled.class,
                    ApplicationUpdated.class,
                    BulkOperation.class,
                    SecretRotated.class,
                    TokenSettingsUpdated.class,
                    GroupCreated.class,
                    GroupDeleted.class,
                    GroupUpdated.class,
                    MemberAdded.class,
                    MemberRemoved.class,
                    BackupCodeUsed.class,
                    BackupCodesRegenerated.class,
                    FactorEnrolled.class,
                    FactorRemoved.class,
                    FactorsReset.class,
                    MfaFailed.class,
                    MfaRequired.class,
                    MfaSucceeded.class,
                    PasswordlessRequested.class,
                    PasswordRemoved.class,
                    PhoneVerified.class,
                    SessionRaised.class,
                    StaffInvited.class,
                    StaffJoined.class,
                    StaffRemoved.class,
                    StaffRoleChanged.class,
                    ConsentUpdated.class,
                    ContactClaimed.class,
                    DeviceTrustChanged.class,
                    InvitationAccepted.class,
                    InvitationRevoked.class,
                    Invited.class,
                    SigningKeyCreated.class,
                    RateLimitHit.class,
                    OrganizationEvent.Created.class,
                    OrganizationEvent.Updated.class,
                    OrganizationEvent.MemberAccepted.class,
                    OrganizationEvent.RoleChanged.class,
                    OrganizationEvent.MemberLeft.class,
                    OrganizationEvent.OwnershipTransferred.class,
                    MemberInvitationEvent.Sent.class,
                    MemberInvitationEvent.Resent.class,
                    MemberInvitationEvent.Revoked.class,
                    PlanDefined.class,
                    ConnectionEvent.Added.class,
                    ConnectionEvent.Updated.class,
                    ConnectionEvent.Disabled.class,
                    ConnectionEvent.Deleted.class,
                    ConnectionEvent.Refreshed.class,
                    SsoEvent.Completed.class,
                    SsoEvent.Failed.class,
                    ActionPipelineEvent.Created.class,
                    ActionPipelineEvent.Updated.class,
                    ActionPipelineEvent.Published.class,
                    ActionPipelineEvent.Deleted.class,
                    ActionPipelineEvent.Attached.class,
                    ActionPipelineEvent.Detached.class,
                    ActionPipelineEvent.Reordered.class,
                    FlowRunEvent.Executed.class,
                    FlowRunEvent.Completed.class,
                    FeedEvent.Added.class,
                    FeedEvent.Refreshed.class,
                    FeedEvent.Removed.class,
                    ScreeningEvent.FeedHit.class,
                    ScreeningEvent.CaptchaRequired.class,
                    ScreeningEvent.CaptchaPassed.class,
                    ScreeningEvent.CaptchaFailed.class,
                    ScreeningEvent.RefusalsCounted.class,
                    UnfamiliarSignIn.class,
                    BreachEvent.Opened.class,
                    BreachEvent.Resolved.class,
                    BrandingEvent.LogoUpdated.class,
                    BrandingEvent.FaviconUpdated.class,
                    BrandingEvent.ColorsUpdated.class,
                    BrandingEvent.CssUpdated.class,
                    BrandingEvent.TemplateUpdated.class,
                    ConsentRevoked.class,
                    IdentityEvent.Linked.class,
                    IdentityEvent.Unlinked.class,
                    SamlEvent.ConfigUpdated.class,
                    SamlEvent.Issued.class,
                    SamlEvent.Rotated.class,
                    SamlEvent.Finalized.class,
                    SamlEvent.Revoked.class,
                    SamlSignOnEvent.AssertionIssued.class,
                    SamlSignOnEvent.RequestRefused.class,
                    MfaDefaultChanged.class,
                    KnobSet.class,
                    KnobOverrideSet.class,
                    PlanApplied.class,
                    LedgerClosed.class,
                    LedgerRestored.class,
                    RelationCreated.class,
                    RelationDeleted.class,
                    ResourceCreated.class,
                    ResourceDeleted.class,
                    ResourceUpdated.class,
                    TypeCreated.class,
                    TypeDeleted.class,
                    TypeUpdated.class,
                    RoleAssigned.class,
                    RoleCreated.class,
                    RoleDeleted.class,
                    RoleRemoved.class,
                    RoleUpdated.class,
                    ScopeCreated.class,
                    ScopeDeleted.class,
                    ScopeUpdated.class,
                    SessionRevoked.class,
                    SignedIn.class,
                    SignedOut.class,
                    PolicyUpdated.class,
                    SettingsInitialized.class,
                    BruteForceDetected.class,
                    SignInFailed.class,
                    BatchDelivered.class,
                    BatchFailed.class,
                    DestinationCreated.class,
                    DestinationDeleted.class,
                    DestinationDisabled.class,
                    DestinationUpdated.class,
                    FellBehind.class,
                    ReplayRequested.class,
                    WebhookCreated.class,
                    WebhookDeleted.class,
                    WebhookUpdated.class,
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
                    TenantResumed.class,
                    FamilyStarted.class,
                    TokenExchanged.class,
                    TokenIssued.class,
                    TokenRefreshed.class,
                    TokenRequestFailed.class,
                    TokenReuseDetected.class,
                    TokenRevoked.class,
                    BulkExported.class,
                    BulkImported.class,
                    EmailChangeCompleted.class,
                    EmailChangeRequested.class,
                    EmailVerified.class,
                    HoldPlaced.class,
                    HoldReleased.class,
                    OperatorGranted.class,
                    PasswordChanged.class,
                    PasswordRehashed.class,
                    PasswordResetCompleted.class,
                    PasswordResetForced.class,
                    PasswordResetRequested.class,
                    PasswordSetByAdmin.class,
                    UserCreated.class,
                    UserDeleted.class,
                    UserDisabled.class,
                    UserEnabled.class,
                    UserExported.class,
                    UserUnlocked.class,
                    UserUpdated.class)
            .collect(Collectors.toUnmodifiableMap(type -> formatOf(type).value(), type -> type));

    private EventCatalog() {}

    public static Set<String> names() {
        return TYPES.keySet();
    }

    public static Stored formatOf(Class<?> type) {
        return requireNonNull(type.getAnnotation(Stored.class), type::getName);
    }

    public static String[] namesOf(Collection<? extends Class<?>> types) {
        return types.stream().map(type -> formatOf(type).value()).sorted().toArray(String[]::new);
    }

    public static String[] restatingNames() {
        return TYPES.keySet().stream()
                .filter(name -> formatOf(requireNonNull(TYPES.get(name))).restatesStream())
                .toArray(String[]::new);
    }

    public static DomainEvent decode(String name, int revision, byte[] payload, Sealing.Opener opener) {
        Class<? extends DomainEvent> type = TYPES.get(name);
        if (type == null || formatOf(type).revision() != revision) {
            throw new IllegalStateException(
                    "This version of Gatebook cannot read revision " + revision + " of the event " + name);
        }
        return StoredJson.read(payload, type, opener);
    }
}
