package dev.gatebook.domain.invitation;

import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.RoleId;
import dev.gatebook.domain.user.Email;
import java.time.Instant;
import java.util.List;

/** Voids any earlier invitation to the same contact, which is the address's keyed hash. */
@Stored("user.invited")
public record Invited(
        InvitationId invitationId,
        Personal<Email> email,
        Fingerprint contact,
        List<RoleId> roles,
        Actor inviter,
        Fingerprint secret,
        Instant expiresAt)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.INVITATION, invitationId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("email", email.shown(address -> address))
                .and("roles", roles)
                .and("expires_at", expiresAt);
    }
}
