package dev.gatebook.domain.directory.invitation;

import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Fingerprint;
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
