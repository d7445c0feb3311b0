package dev.gatebook.application.directory.invitation;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import java.time.Instant;
import java.util.List;

/** An invitation that has been neither accepted nor withdrawn. */
public record Invitation(
        InvitationId id, Email email, List<RoleId> roles, Actor invitedBy, Instant createdAt, Instant expiresAt) {}
