/** Users, with their factors, groups, roles and scopes, and the messages that they are sent. */
@ContextApi({
    ChangeUserState.class,
    CodeBudget.class,
    CompleteEmailChange.class,
    CreateUser.class,
    CustomerConsent.class,
    DeleteUser.class,
    DeletionMode.class,
    EditUser.class,
    Factor.class,
    FactorId.class,
    FactorKind.class,
    FactorSet.class,
    FactorUse.class,
    ForcePasswordReset.class,
    GrantOperator.class,
    IncidentId.class,
    Invitation.class,
    InvitationId.class,
    InvitationLink.class,
    Membership.class,
    NewProfile.class,
    OpenInvitation.class,
    OpenInvitations.class,
    Passkey.class,
    PasswordPolicy.class,
    Profile.class,
    ProfileField.class,
    ProfileForm.class,
    ProveContact.class,
    RemoveFactor.class,
    RemovedFactors.class,
    RequestEmailChange.class,
    ResetFactors.class,
    ScopeDefinition.class,
    SetHold.class,
    SetPassword.class,
    StaffMembership.class,
    User.class,
    UserActivity.class,
    UserSource.class,
    UserState.class,
    VerifiedContacts.class,
    VerifyEmail.class
})
@NullMarked
package dev.gatebook.domain.directory;

import dev.gatebook.domain.directory.user.ChangeUserState;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.directory.user.CompleteEmailChange;
import dev.gatebook.domain.directory.user.CreateUser;
import dev.gatebook.domain.directory.user.CustomerConsent;
import dev.gatebook.domain.directory.user.DeleteUser;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.directory.user.EditUser;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.factor.FactorSet;
import dev.gatebook.domain.directory.factor.FactorUse;
import dev.gatebook.domain.directory.user.ForcePasswordReset;
import dev.gatebook.domain.directory.user.GrantOperator;
import dev.gatebook.domain.directory.user.IncidentId;
import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.InvitationLink;
import dev.gatebook.domain.directory.membership.Membership;
import dev.gatebook.domain.directory.user.NewProfile;
import dev.gatebook.domain.directory.invitation.OpenInvitation;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.directory.factor.Passkey;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.directory.user.ProveContact;
import dev.gatebook.domain.directory.factor.RemoveFactor;
import dev.gatebook.domain.directory.factor.RemovedFactors;
import dev.gatebook.domain.directory.user.RequestEmailChange;
import dev.gatebook.domain.directory.factor.ResetFactors;
import dev.gatebook.domain.directory.scope.ScopeDefinition;
import dev.gatebook.domain.directory.user.SetHold;
import dev.gatebook.domain.directory.user.SetPassword;
import dev.gatebook.domain.directory.staff.StaffMembership;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.directory.user.UserActivity;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.directory.user.VerifiedContacts;
import dev.gatebook.domain.directory.user.VerifyEmail;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
