package dev.gatebook.application.directory.invitation;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.directory.invitation.InvitationId;
import java.util.List;

public record InvitationIsOpen(InvitationId id) implements Precondition {
    @Override
    public List<String> subjects() {
        return List.of(id.value());
    }

    @Override
    public boolean claimsSubjects() {
        return true;
    }
}
