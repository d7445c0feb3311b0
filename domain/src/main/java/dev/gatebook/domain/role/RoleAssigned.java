package dev.gatebook.domain.role;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.RoleId;
import dev.gatebook.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

@Stored("user.role_assigned")
public record RoleAssigned(
        UserId userId,
        RoleId roleId,
        String roleName,
        @Nullable String assignedBy) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("role_id", roleId).and("role_name", roleName);
    }
}
