package dev.gatebook.domain.directory.invitation;

import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** An invitation to become a user that has been neither accepted nor withdrawn. */
public record Invitation(
        @StoredAs("id") InvitationId id,
        @StoredAs("email") Email email,
        @StoredAs("roles") List<RoleId> roles,
        @StoredAs("invited_by") Actor invitedBy,
        @StoredAs("created_at") Instant createdAt,
        @StoredAs("expires_at") Instant expiresAt) {
    public static final Refusal NOT_FOUND =
            Refusal.notFound("invitation_not_found", "There is no such open invitation.");

    /** The contact is the keyed hash of the address, and the secret that of the link's token. */
    public Invited send(Owner invitee, Fingerprint contact, Fingerprint secret) {
        return new Invited(id, new Personal<>(invitee, email), contact, roles, invitedBy, secret, expiresAt);
    }

    public boolean isOpen(Instant now) {
        return now.isBefore(expiresAt);
    }

    /** Empty once it has expired. */
    public Optional<InvitationAccepted> accept(UserId user, Instant now) {
        return isOpen(now) ? Optional.of(new InvitationAccepted(id, user)) : Optional.empty();
    }

    public InvitationRevoked revoke() {
        return new InvitationRevoked(id);
    }
}
