package dev.gatebook.domain.directory.invitation;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.invitation_revoked")
public record InvitationRevoked(@StoredAs("invitation_id") InvitationId invitationId)
        implements DomainEvent, OpenInvitations.Closing {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.INVITATION, invitationId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("invitation_id", invitationId);
    }
}
