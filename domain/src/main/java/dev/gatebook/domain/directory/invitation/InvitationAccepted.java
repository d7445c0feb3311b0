package dev.gatebook.domain.directory.invitation;

import dev.gatebook.domain.directory.user.UserEvent;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.invitation_accepted")
public record InvitationAccepted(
        @StoredAs("invitation_id") InvitationId invitationId,
        @StoredAs("user_id") UserId userId) implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("invitation_id", invitationId);
    }
}
