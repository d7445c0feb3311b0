package dev.gatebook.domain.directory.invitation;

import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;

/**
 * What the link in an invitation stands for.
 *
 * @param secret the keyed hash of its token
 * @param voids the earlier invitations to the same address
 */
public record InvitationLink(
        @StoredAs("secret") Fingerprint secret,
        @StoredAs("invited_by") Actor invitedBy,
        @StoredAs("expires_at") Instant expiresAt,
        @StoredAs("voids") List<InvitationId> voids) {}
