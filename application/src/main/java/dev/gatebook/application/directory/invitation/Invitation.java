package dev.gatebook.application.directory.invitation;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.StoredAs;
import java.time.Instant;
import java.util.List;

/** An invitation that has been neither accepted nor withdrawn. */
public record Invitation(
        @StoredAs("id") InvitationId id,
        @StoredAs("email") Email email,
        @StoredAs("roles") List<RoleId> roles,
        @StoredAs("invited_by") Actor invitedBy,
        @StoredAs("created_at") Instant createdAt,
        @StoredAs("expires_at") Instant expiresAt) {}
