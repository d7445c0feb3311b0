package dev.gatebook.domain.directory;

import dev.gatebook.domain.directory.factor.BackupCodeUsed;
import dev.gatebook.domain.directory.factor.BackupCodesRegenerated;
import dev.gatebook.domain.directory.factor.FactorEnrolled;
import dev.gatebook.domain.directory.factor.FactorRemoved;
import dev.gatebook.domain.directory.factor.FactorSet;
import dev.gatebook.domain.directory.factor.FactorsReset;
import dev.gatebook.domain.directory.group.Group;
import dev.gatebook.domain.directory.group.GroupCreated;
import dev.gatebook.domain.directory.group.GroupDeleted;
import dev.gatebook.domain.directory.group.GroupUpdated;
import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.invitation.InvitationAccepted;
import dev.gatebook.domain.directory.invitation.InvitationRevoked;
import dev.gatebook.domain.directory.invitation.Invited;
import dev.gatebook.domain.directory.role.Role;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.role.RoleCreated;
import dev.gatebook.domain.directory.role.RoleDeleted;
import dev.gatebook.domain.directory.role.RoleRemoved;
import dev.gatebook.domain.directory.role.RoleUpdated;
import dev.gatebook.domain.directory.scope.CustomScope;
import dev.gatebook.domain.directory.scope.ScopeCreated;
import dev.gatebook.domain.directory.scope.ScopeDeleted;
import dev.gatebook.domain.directory.scope.ScopeUpdated;
import dev.gatebook.domain.directory.staff.StaffInvited;
import dev.gatebook.domain.directory.staff.StaffJoined;
import dev.gatebook.domain.directory.staff.StaffRemoved;
import dev.gatebook.domain.directory.staff.StaffRoleChanged;
import dev.gatebook.domain.directory.user.ActivityCarriedForward;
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
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.directory.user.UserDisabled;
import dev.gatebook.domain.directory.user.UserEnabled;
import dev.gatebook.domain.directory.user.UserExported;
import dev.gatebook.domain.directory.user.UserUnlocked;
import dev.gatebook.domain.directory.user.UserUpdated;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Upcaster;
import java.util.List;

public final class DirectoryModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                ActivityCarriedForward.class,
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
                PasswordRemoved.class,
                PhoneVerified.class,
                StaffInvited.class,
                StaffJoined.class,
                StaffRemoved.class,
                StaffRoleChanged.class,
                ConsentUpdated.class,
                ContactClaimed.class,
                InvitationAccepted.class,
                InvitationRevoked.class,
                Invited.class,
                BreachEvent.Opened.class,
                BreachEvent.Resolved.class,
                IdentityEvent.Linked.class,
                IdentityEvent.Unlinked.class,
                RoleAssigned.class,
                RoleCreated.class,
                RoleDeleted.class,
                RoleRemoved.class,
                RoleUpdated.class,
                ScopeCreated.class,
                ScopeDeleted.class,
                ScopeUpdated.class,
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
                UserUpdated.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(User.class, CustomScope.class, Role.class, Group.class, FactorSet.class);
    }

    @Override
    public List<Upcaster> upcasters() {
        return List.of(Upcaster.addingNulls("admin.member_invited", 1, "link"));
    }
}
