package dev.gatebook.domain.controlplane.organization;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.InvitationLink;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import org.jspecify.annotations.Nullable;

/** What happens to an invitation into an organization before it is accepted. */
public interface MemberInvitationEvent extends DomainEvent {
    InvitationId invitationId();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.INVITATION, invitationId());
    }

    @Stored(value = "org.member_invited", revision = 2)
    record Sent(
            @StoredAs("invitation_id") InvitationId invitationId,
            @StoredAs("email") Personal<Email> email,
            @StoredAs("role") OrganizationRole role,
            @StoredAs("link") @Nullable InvitationLink link)
            implements MemberInvitationEvent, OpenInvitations.Opening {
        @Override
        public EntryData data() {
            return EntryData.of("invitee_email", email.shown(address -> address))
                    .and("role", role)
                    .and("invitation_id", invitationId);
        }
    }

    @Stored(value = "org.invitation_resent", revision = 2)
    record Resent(
            @StoredAs("invitation_id") InvitationId invitationId,
            @StoredAs("email") Personal<Email> email,
            @StoredAs("role") @Nullable OrganizationRole role,
            @StoredAs("link") @Nullable InvitationLink link)
            implements MemberInvitationEvent, OpenInvitations.Opening {
        @Override
        public EntryData data() {
            return EntryData.of("invitation_id", invitationId);
        }
    }

    @Stored("org.invitation_revoked")
    record Revoked(
            @StoredAs("invitation_id") InvitationId invitationId,
            @StoredAs("reason") Personal<String> reason) implements MemberInvitationEvent, OpenInvitations.Closing {
        @Override
        public EntryData data() {
            return EntryData.of("invitation_id", invitationId)
                    .and("reason", reason.shown(text -> text.isEmpty() ? null : text));
        }
    }
}
