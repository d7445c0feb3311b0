package dev.gatebook.domain.directory.staff;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import org.jspecify.annotations.Nullable;

@Stored("admin.member_joined")
public record StaffJoined(
        @StoredAs("user_id") UserId userId,
        @StoredAs("role") StaffRole role,
        @StoredAs("invitation_id") @Nullable InvitationId invitationId)
        implements StaffEvent, OpenInvitations.Closing {
    @Override
    public EntryData data() {
        return EntryData.of("role", role).and("invitation_id", invitationId);
    }
}
