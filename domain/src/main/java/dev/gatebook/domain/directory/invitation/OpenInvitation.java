package dev.gatebook.domain.directory.invitation;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;

/** An invitation to a tenant's staff or to an organization that has been neither accepted nor withdrawn. */
public record OpenInvitation(
        @StoredAs("id") InvitationId id,
        @StoredAs("email") Email email,
        @StoredAs("role") String role,
        @StoredAs("invited_by") Actor invitedBy,
        @StoredAs("expires_at") Instant expiresAt) {}
