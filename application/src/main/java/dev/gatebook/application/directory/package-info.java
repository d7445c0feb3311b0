/** Users, with their factors, groups, roles and scopes, and the messages that they are sent. */
@ContextApi({
    Account.class,
    ActingRoles.class,
    AuthenticatorApps.class,
    BackupCodes.class,
    BreachedPasswords.class,
    Bundle.class,
    BundlePrecondition.class,
    Bundles.class,
    CodeMessages.class,
    CodeTemplate.class,
    EffectiveScopes.class,
    Enrolments.class,
    FactorCheck.class,
    FactorList.class,
    FactorResponse.class,
    FactorView.class,
    Identities.class,
    InvitationAdministration.class,
    InvitationIsOpen.class,
    Invitations.class,
    Links.class,
    MailQueue.class,
    MemberInvitations.class,
    MessageText.class,
    NewPasswords.class,
    NewUser.class,
    Outbox.class,
    Passkeys.class,
    PasswordHasher.class,
    PhoneNumbers.class,
    PrivilegeEscalationCheck.class,
    ResourceOwner.class,
    ResourceOwners.class,
    ScopeCatalog.class,
    SendingLimits.class,
    StaffMembers.class,
    StaffPrecondition.class,
    UniqueNames.class,
    UserFilter.class,
    UserPrecondition.class,
    UserView.class,
    Users.class,
    VerificationMail.class
})
@NullMarked
package dev.gatebook.application.directory;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.factor.AuthenticatorApps;
import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.user.BreachedPasswords;
import dev.gatebook.application.directory.membership.Bundle;
import dev.gatebook.application.directory.membership.BundlePrecondition;
import dev.gatebook.application.directory.membership.Bundles;
import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.directory.message.CodeTemplate;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorCheck;
import dev.gatebook.application.directory.factor.FactorList;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.application.directory.factor.FactorView;
import dev.gatebook.application.directory.user.Identities;
import dev.gatebook.application.directory.invitation.InvitationAdministration;
import dev.gatebook.application.directory.invitation.InvitationIsOpen;
import dev.gatebook.application.directory.invitation.Invitations;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.invitation.MemberInvitations;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.NewPasswords;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.directory.message.Outbox;
import dev.gatebook.application.directory.factor.Passkeys;
import dev.gatebook.application.directory.user.PasswordHasher;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.membership.PrivilegeEscalationCheck;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.membership.ResourceOwners;
import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.directory.message.SendingLimits;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.membership.StaffPrecondition;
import dev.gatebook.application.directory.user.UniqueNames;
import dev.gatebook.application.directory.user.UserFilter;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.directory.link.VerificationMail;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
