package dev.gatebook.persistence.directory.invitation;

import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.invitation.InvitationAccepted;
import dev.gatebook.domain.directory.invitation.InvitationLink;
import dev.gatebook.domain.directory.invitation.InvitationRevoked;
import dev.gatebook.domain.directory.invitation.Invited;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class InvitationProjection implements Projection {
    private static final String BY_ID = "DELETE FROM invitations WHERE tenant_id = ? AND id = ?";
    private static final String OF_MEMBER = "DELETE FROM member_invitations WHERE chain_id = ? AND id = ?";
    private static final String BY_CONTACT = "DELETE FROM invitations WHERE tenant_id = ? AND contact = ?";

    @Override
    public String name() {
        return "invitations";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("invitations", "tenant_id", "member_invitations", "chain_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        applyToMembers(recorded, sql);
        if (any instanceof Invited event) {
            sql.add(BY_CONTACT, tenant, event.contact());
            if (event.email().value() != null) {
                Invitation invitation = new Invitation(
                        event.invitationId(),
                        event.email().value(),
                        event.roles(),
                        event.inviter(),
                        recorded.at(),
                        event.expiresAt());
                sql.add(
                        "INSERT INTO invitations VALUES (?, ?, ?, ?, ?)",
                        tenant,
                        event.invitationId(),
                        event.contact(),
                        event.secret(),
                        StoredJson.write(invitation));
            }
        } else if (any instanceof InvitationAccepted event) {
            sql.add(BY_ID, tenant, event.invitationId());
        } else if (any instanceof InvitationRevoked event) {
            sql.add(BY_ID, tenant, event.invitationId());
        } else if (any instanceof UserDeleted event) {
            event.identifiers().forEach(contact -> sql.add(BY_CONTACT, tenant, contact));
        }
    }

    private static void applyToMembers(RecordedEvent recorded, Statements sql) {
        ChainId chain = recorded.chain();
        if (recorded.event() instanceof OpenInvitations.Opening event && event.link() != null) {
            InvitationLink link = event.link();
            link.voids().forEach(id -> sql.add(OF_MEMBER, chain, id));
            sql.add(
                    "DELETE FROM member_invitations WHERE chain_id = ? AND (id = ? OR expires_at <= ?)",
                    chain,
                    event.invitationId(),
                    recorded.at());
            sql.add(
                    "INSERT INTO member_invitations VALUES (?, ?, ?, ?)",
                    chain,
                    event.invitationId(),
                    recorded.position(),
                    link.expiresAt());
        } else if (recorded.event() instanceof OpenInvitations.Closing event && event.invitationId() != null) {
            sql.add(OF_MEMBER, chain, event.invitationId());
        }
    }
}
