package dev.gatebook.domain.role;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.RoleId;
import dev.gatebook.domain.shared.UserId;

@Stored("user.role_removed")
public record RoleRemoved(UserId userId, RoleId roleId, String roleName) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("role_id", roleId).and("role_name", roleName);
    }
}
