package dev.gatebook.persistence.directory.invitation;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.directory.invitation.InvitationIsOpen;
import dev.gatebook.application.directory.invitation.SentInvitations;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class InvitationConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(
                        SentInvitations.Unchanged.class,
                        "(SELECT count(*) = :count::int AND coalesce(max(position), 0) = :last::bigint FROM member_invitations WHERE chain_id = :id)"),
                PreconditionSql.of(InvitationIsOpen.class, some("invitations", "id = :id")));
    }
}
