/** What people do with an account, on each surface. */
@ContextApi({
    InvitationAcceptance.class,
    InvitationSource.class,
    Inviters.class,
    OrganizationExit.class,
    UserAdministration.class,
    UserDeletion.class
})
@NullMarked
package dev.gatebook.application.accounts;

import dev.gatebook.application.accounts.invitation.InvitationAcceptance;
import dev.gatebook.application.accounts.invitation.InvitationSource;
import dev.gatebook.application.accounts.invitation.Inviters;
import dev.gatebook.application.accounts.account.OrganizationExit;
import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.accounts.account.UserDeletion;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
