package dev.gatebook.bootstrap.server;

import dev.gatebook.application.accounts.account.DataExport;
import dev.gatebook.application.accounts.account.EmailAddresses;
import dev.gatebook.application.accounts.account.MailErasure;
import dev.gatebook.application.accounts.account.StaffTraces;
import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.accounts.account.UserDeletion;
import dev.gatebook.application.accounts.account.UserLookup;
import dev.gatebook.application.accounts.account.UserRegistration;
import dev.gatebook.application.accounts.banking.BankSignIn;
import dev.gatebook.application.accounts.banking.SensitiveOperations;
import dev.gatebook.application.accounts.banking.TrustedDevices;
import dev.gatebook.application.accounts.customer.ContactCodes;
import dev.gatebook.application.accounts.customer.CustomerPreferences;
import dev.gatebook.application.accounts.customer.CustomerProfile;
import dev.gatebook.application.accounts.customer.CustomerRecovery;
import dev.gatebook.application.accounts.customer.CustomerRegistration;
import dev.gatebook.application.accounts.customer.CustomerSignIn;
import dev.gatebook.application.accounts.invitation.InvitationAcceptance;
import dev.gatebook.application.accounts.invitation.Inviters;
import dev.gatebook.application.accounts.password.PasswordRecovery;
import dev.gatebook.application.accounts.password.Passwords;
import dev.gatebook.application.accounts.staff.StaffAdministration;
import dev.gatebook.application.accounts.staff.StaffInvitations;
import dev.gatebook.application.accounts.staff.StaffSignIn;
import dev.gatebook.application.accounts.transfer.ImportRun;
import dev.gatebook.application.accounts.transfer.UserTransfer;
import dev.gatebook.application.audit.history.TimeTravel;
import dev.gatebook.application.audit.log.Activity;
import dev.gatebook.application.audit.log.AuditLog;
import dev.gatebook.application.audit.log.AuditStreams;
import dev.gatebook.application.audit.proof.LedgerProofs;
import dev.gatebook.application.audit.rebuild.Rebuilds;
import dev.gatebook.application.audit.retention.Retention;
import dev.gatebook.application.audit.subscription.DeliveryDispatcher;
import dev.gatebook.application.audit.subscription.SubscriptionAdministration;
import dev.gatebook.application.authentication.federation.ConnectionAdministration;
import dev.gatebook.application.authentication.federation.FederatedSignIn;
import dev.gatebook.application.authentication.federation.FederationStateStore;
import dev.gatebook.application.authentication.federation.LinkedIdentities;
import dev.gatebook.application.authentication.federation.MetadataRefresh;
import dev.gatebook.application.authentication.federation.PendingFederatedSignIns;
import dev.gatebook.application.authentication.mfa.FactorAdministration;
import dev.gatebook.application.authentication.mfa.FirstEnrolment;
import dev.gatebook.application.authentication.mfa.OpenMfaAttempts;
import dev.gatebook.application.authentication.mfa.PasskeySignIn;
import dev.gatebook.application.authentication.mfa.SecondFactor;
import dev.gatebook.application.authentication.mfa.StepUp;
import dev.gatebook.application.authentication.passwordless.CodeSending;
import dev.gatebook.application.authentication.passwordless.CodeSignIn;
import dev.gatebook.application.authentication.passwordless.ContactSignIn;
import dev.gatebook.application.authentication.passwordless.MagicLinks;
import dev.gatebook.application.authentication.passwordless.OpenCodeSignIns;
import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionCap;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.SessionList;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.PasswordCheck;
import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInRules;
import dev.gatebook.application.authentication.signin.UnfamiliarSignInAlerts;
import dev.gatebook.application.clients.apikey.ApiKeyAdministration;
import dev.gatebook.application.clients.apikey.ApiKeyIssuer;
import dev.gatebook.application.clients.client.AllowedOrigins;
import dev.gatebook.application.clients.client.ApplicationAdministration;
import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.clients.client.SamlCertificates;
import dev.gatebook.application.clients.keyrotation.KeyRotation;
import dev.gatebook.application.clients.proof.DpopVerifier;
import dev.gatebook.application.clients.proof.ReplayCache;
import dev.gatebook.application.controlplane.organization.OrganizationAccess;
import dev.gatebook.application.controlplane.organization.OrganizationAdministration;
import dev.gatebook.application.controlplane.organization.OrganizationFeed;
import dev.gatebook.application.controlplane.organization.OrganizationInvitations;
import dev.gatebook.application.controlplane.organization.OrganizationMembers;
import dev.gatebook.application.controlplane.provisioning.DeprovisioningSteps;
import dev.gatebook.application.controlplane.provisioning.FirstRun;
import dev.gatebook.application.controlplane.provisioning.OperatorRecovery;
import dev.gatebook.application.controlplane.provisioning.PlanReapplication;
import dev.gatebook.application.controlplane.provisioning.ProvisioningSteps;
import dev.gatebook.application.controlplane.provisioning.Restoration;
import dev.gatebook.application.controlplane.provisioning.SagaDriver;
import dev.gatebook.application.controlplane.provisioning.TenantAdministration;
import dev.gatebook.application.controlplane.provisioning.TenantSteps;
import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorCheck;
import dev.gatebook.application.directory.factor.FactorList;
import dev.gatebook.application.directory.group.GroupAdministration;
import dev.gatebook.application.directory.invitation.InvitationAdministration;
import dev.gatebook.application.directory.invitation.MemberInvitations;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.membership.Memberships;
import dev.gatebook.application.directory.membership.PrivilegeEscalationCheck;
import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MailRenderer;
import dev.gatebook.application.directory.message.MailTransport;
import dev.gatebook.application.directory.message.SmsQueue;
import dev.gatebook.application.directory.message.SmsTransport;
import dev.gatebook.application.directory.role.RoleAdministration;
import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.directory.user.BreachedPasswords;
import dev.gatebook.application.directory.user.NewPasswords;
import dev.gatebook.application.oauth.admission.AccessTokenAuthenticator;
import dev.gatebook.application.oauth.admission.BrowserSessionAuthenticator;
import dev.gatebook.application.oauth.admission.RequestAuthenticator;
import dev.gatebook.application.oauth.authorization.Authorization;
import dev.gatebook.application.oauth.authorization.ConsentRequests;
import dev.gatebook.application.oauth.authorization.LoginChallenges;
import dev.gatebook.application.oauth.authorization.PushedRequests;
import dev.gatebook.application.oauth.device.DeviceAuthorization;
import dev.gatebook.application.oauth.logout.FinalLogout;
import dev.gatebook.application.oauth.logout.Logout;
import dev.gatebook.application.oauth.logout.LogoutAnnouncement;
import dev.gatebook.application.oauth.logout.LogoutDelivery;
import dev.gatebook.application.oauth.saml.SamlSignOn;
import dev.gatebook.application.oauth.token.ActingRoleRefresh;
import dev.gatebook.application.oauth.token.ClientCredentialsGrant;
import dev.gatebook.application.oauth.token.CodeGrant;
import dev.gatebook.application.oauth.token.DeviceGrant;
import dev.gatebook.application.oauth.token.ExchangeGrant;
import dev.gatebook.application.oauth.token.ExchangeTokenReader;
import dev.gatebook.application.oauth.token.GrantedApplications;
import dev.gatebook.application.oauth.token.GuestGrant;
import dev.gatebook.application.oauth.token.Introspection;
import dev.gatebook.application.oauth.token.IssuedTokenReader;
import dev.gatebook.application.oauth.token.LiveGrants;
import dev.gatebook.application.oauth.token.LiveTokens;
import dev.gatebook.application.oauth.token.MobileLogout;
import dev.gatebook.application.oauth.token.PreTokenFlow;
import dev.gatebook.application.oauth.token.RefreshGrant;
import dev.gatebook.application.oauth.token.Revocation;
import dev.gatebook.application.oauth.token.RevocationList;
import dev.gatebook.application.oauth.token.TokenEndpoint;
import dev.gatebook.application.oauth.token.TokenFactory;
import dev.gatebook.application.oauth.token.TokenIssuer;
import dev.gatebook.application.oauth.token.UserInfo;
import dev.gatebook.application.permissions.evaluation.PermissionChecks;
import dev.gatebook.application.permissions.evaluation.PermissionLists;
import dev.gatebook.application.permissions.model.RelationAdministration;
import dev.gatebook.application.permissions.model.ResourceAdministration;
import dev.gatebook.application.permissions.model.TypeAdministration;
import dev.gatebook.application.protection.breach.Breaches;
import dev.gatebook.application.protection.flow.ActionAdministration;
import dev.gatebook.application.protection.flow.ActionRunner;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.protection.screening.FailuresByAddress;
import dev.gatebook.application.protection.threat.FeedAdministration;
import dev.gatebook.application.protection.threat.Threats;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.outbound.AddressPolicy;
import dev.gatebook.application.tenancy.branding.BrandingAdministration;
import dev.gatebook.application.tenancy.idempotency.Idempotency;
import dev.gatebook.application.tenancy.plan.PlanAdministration;
import dev.gatebook.application.tenancy.settings.Knobs;
import dev.gatebook.application.tenancy.settings.SettingsAdministration;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.persistence.permissions.index.IndexLimit;
import dev.gatebook.rest.outbound.directory.message.HttpSmsTransport;
import dev.gatebook.rest.outbound.directory.message.OutboxFolder;
import dev.gatebook.rest.outbound.directory.user.PasswordRanges;
import dev.gatebook.rest.outbound.shared.http.GuardedHttpClient;
import dev.gatebook.rest.outbound.shared.http.HostResolver;
import io.netty.handler.ssl.SslContextBuilder;
import javax.net.ssl.SSLException;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Adapters are found by their annotations. Use cases know no Spring, so they are listed here. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@ComponentScan({"dev.gatebook.oauth", "dev.gatebook.rest", "dev.gatebook.persistence", "dev.gatebook.bootstrap.web"})
@Import({
    FirstRunFile.class,
    Mint.class,
    RequestAuthenticator.class,
    TenantResolution.class,
    FirstRun.class,
    OperatorRecovery.class,
    Restoration.class,
    RestoreCompletion.class,
    ProvisioningSteps.class,
    DeprovisioningSteps.class,
    TenantSteps.class,
    SagaDriver.class,
    PlanReapplication.class,
    PlanAdministration.class,
    Knobs.class,
    OrganizationAccess.class,
    OrganizationAdministration.class,
    OrganizationMembers.class,
    OrganizationInvitations.class,
    OrganizationFeed.class,
    MemberInvitations.class,
    StaffTraces.class,
    FinalLogout.class,
    RefusalSampling.class,
    ActionRunner.class,
    ActionAdministration.class,
    Flows.class,
    PreTokenFlow.class,
    UserLookup.class,
    SignInRules.class,
    UnfamiliarSignInAlerts.class,
    Breaches.class,
    FeedAdministration.class,
    Threats.class,
    Captchas.class,
    FailuresByAddress.class,
    GrantedApplications.class,
    BrandingAdministration.class,
    MailRenderer.class,
    BrowserSessionAuthenticator.class,
    Activity.class,
    SamlCertificates.class,
    SamlSignOn.class,
    MetadataRefresh.class,
    ConnectionAdministration.class,
    FederationStateStore.class,
    PendingFederatedSignIns.class,
    FederatedSignIn.class,
    LinkedIdentities.class,
    TenantAdministration.class,
    SettingsAdministration.class,
    ApiKeyIssuer.class,
    ApiKeyAdministration.class,
    KeyRotation.class,
    UserRegistration.class,
    ApplicationAdministration.class,
    AllowedOrigins.class,
    ClientAuthenticator.class,
    ScopeCatalog.class,
    RoleAdministration.class,
    GroupAdministration.class,
    Memberships.class,
    EffectiveScopes.class,
    TypeAdministration.class,
    ResourceAdministration.class,
    RelationAdministration.class,
    PermissionChecks.class,
    PermissionLists.class,
    AuditLog.class,
    AuditStreams.class,
    LedgerProofs.class,
    Retention.class,
    TimeTravel.class,
    Rebuilds.class,
    SubscriptionAdministration.class,
    DeliveryDispatcher.class,
    SignIn.class,
    PasswordSignIn.class,
    AccessTokenAuthenticator.class,
    ActingRoles.class,
    SessionBindings.class,
    SessionCap.class,
    ActingRoleRefresh.class,
    StaffSignIn.class,
    StaffAdministration.class,
    StaffInvitations.class,
    ContactCodes.class,
    CustomerRegistration.class,
    CustomerRecovery.class,
    CustomerSignIn.class,
    CustomerProfile.class,
    CustomerPreferences.class,
    BankSignIn.class,
    TrustedDevices.class,
    SensitiveOperations.class,
    Challenges.class,
    PrivilegeEscalationCheck.class,
    SmsQueue.class,
    CodeMessages.class,
    FactorCheck.class,
    FactorList.class,
    BackupCodes.class,
    Enrolments.class,
    FactorAdministration.class,
    OpenMfaAttempts.class,
    SecondFactor.class,
    StepUp.class,
    FirstEnrolment.class,
    PasskeySignIn.class,
    ContactSignIn.class,
    MagicLinks.class,
    OpenCodeSignIns.class,
    CodeSending.class,
    CodeSignIn.class,
    GuestGrant.class,
    RevocationList.class,
    MobileLogout.class,
    LoginChallenges.class,
    LiveSessions.class,
    SessionEnding.class,
    Authorization.class,
    ConsentRequests.class,
    PushedRequests.class,
    DeviceAuthorization.class,
    ReplayCache.class,
    DpopVerifier.class,
    TokenEndpoint.class,
    TokenIssuer.class,
    CodeGrant.class,
    RefreshGrant.class,
    ClientCredentialsGrant.class,
    DeviceGrant.class,
    ExchangeGrant.class,
    ExchangeTokenReader.class,
    TokenFactory.class,
    IssuedTokenReader.class,
    LiveGrants.class,
    LiveTokens.class,
    UserInfo.class,
    Revocation.class,
    Introspection.class,
    Logout.class,
    RateLimits.class,
    MailQueue.class,
    MailErasure.class,
    Links.class,
    NewPasswords.class,
    SignInContexts.class,
    PasswordCheck.class,
    SessionList.class,
    Passwords.class,
    PasswordRecovery.class,
    EmailAddresses.class,
    UserAdministration.class,
    UserDeletion.class,
    DataExport.class,
    InvitationAdministration.class,
    Inviters.class,
    InvitationAcceptance.class,
    UserTransfer.class,
    ImportRun.class,
    Idempotency.class,
    LogoutAnnouncement.class,
    LogoutDelivery.class
})
class Wiring {

    @Bean
    GuardedHttpClient outbound(ServerConfig config) throws SSLException {
        return new GuardedHttpClient(
                new AddressPolicy(config.outboundAllowed()::contains),
                HostResolver.SYSTEM,
                SslContextBuilder.forClient().build());
    }

    @Bean
    OutboxFolder outbox(ServerConfig config) {
        return new OutboxFolder(config.dataFolder().resolve("outbox"));
    }

    @Bean
    MailTransport mail(ServerConfig config, OutboxFolder outbox) {
        return OutsideServices.mail(config, outbox);
    }

    @Bean
    SmsTransport sms(ServerConfig config, OutboxFolder outbox) throws SSLException {
        return config.sms() == null ? outbox::keep : new HttpSmsTransport(config.sms());
    }

    @Bean
    IndexLimit permissionIndex(ServerConfig config) {
        return config.permissionIndex();
    }

    @Bean
    GeoLocations places(ServerConfig config) {
        return OutsideServices.places(config);
    }

    @Bean
    BreachedPasswords breachedPasswords(ServerConfig config) throws SSLException {
        return config.breachUrl() == null ? BreachedPasswords.NONE : new PasswordRanges(config.breachUrl());
    }
}
