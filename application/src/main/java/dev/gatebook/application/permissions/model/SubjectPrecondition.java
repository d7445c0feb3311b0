package dev.gatebook.application.permissions.model;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Value;
import java.util.List;

/** What must be true of the user or the group that a new relation names. */
public sealed interface SubjectPrecondition extends Precondition {
    Value id();

    @Override
    default List<String> subjects() {
        return List.of(id().value());
    }

    /** It also holds for an id that never was a user's, since applications may choose their own. */
    record UserNotDeleted(UserId id) implements SubjectPrecondition {}

    record GroupExists(GroupId id) implements SubjectPrecondition {}
}
