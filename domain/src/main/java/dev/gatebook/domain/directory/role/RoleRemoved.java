package dev.gatebook.domain.directory.role;

import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.role_removed")
public record RoleRemoved(
        @StoredAs("user_id") UserId userId,
        @StoredAs("role_id") RoleId roleId,
        @StoredAs("role_name") String roleName) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.user(userId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("role_id", roleId).and("role_name", roleName);
    }
}
