package dev.gatebook.domain.directory.staff;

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
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Stored(value = "admin.member_invited", revision = 2)
public record StaffInvited(
        @StoredAs("invitation_id") InvitationId invitationId,
        @StoredAs("email") Personal<Email> email,
        @StoredAs("role") StaffRole role,
        @StoredAs("expires_at") Instant expiresAt,
        @StoredAs("link") @Nullable InvitationLink link)
        implements DomainEvent, OpenInvitations.Opening {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.INVITATION, invitationId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("email", email.shown(address -> address))
                .and("role", role)
                .and("expires_at", expiresAt);
    }
}
