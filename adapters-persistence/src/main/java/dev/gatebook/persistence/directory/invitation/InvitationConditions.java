package dev.gatebook.persistence.directory.invitation;

import static dev.gatebook.persistence.shared.writer.PreconditionSql.some;

import dev.gatebook.application.directory.invitation.InvitationIsOpen;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class InvitationConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(PreconditionSql.of(InvitationIsOpen.class, some("invitations", "id = :id")));
    }
}
