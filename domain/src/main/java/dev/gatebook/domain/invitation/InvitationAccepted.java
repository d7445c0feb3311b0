package dev.gatebook.domain.invitation;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.user.UserEvent;

@Stored("user.invitation_accepted")
public record InvitationAccepted(InvitationId invitationId, UserId userId) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("invitation_id", invitationId);
    }
}
