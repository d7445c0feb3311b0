package dev.gatebook.application.invitation;

import dev.gatebook.domain.invitation.InvitationId;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.shared.RoleId;
import dev.gatebook.domain.user.Email;
import java.time.Instant;
import java.util.List;

/** An invitation that has been neither accepted nor withdrawn. */
public record Invitation(
        InvitationId id, Email email, List<RoleId> roles, Actor invitedBy, Instant createdAt, Instant expiresAt) {}
