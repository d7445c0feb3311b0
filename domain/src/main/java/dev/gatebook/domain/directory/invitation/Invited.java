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
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;

/** Voids any earlier invitation to the same contact, which is the address's keyed hash. */
@Stored("user.invited")
public record Invited(
        @StoredAs("invitation_id") InvitationId invitationId,
        @StoredAs("email") Personal<Email> email,
        @StoredAs("contact") Fingerprint contact,
        @StoredAs("roles") List<RoleId> roles,
        @StoredAs("inviter") Actor inviter,
        @StoredAs("secret") Fingerprint secret,
        @StoredAs("expires_at") Instant expiresAt)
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
