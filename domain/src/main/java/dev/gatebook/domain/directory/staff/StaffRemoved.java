package dev.gatebook.domain.directory.staff;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.tenant.StaffRole;

@Stored("admin.member_removed")
public record StaffRemoved(
        @StoredAs("user_id") UserId userId,
        @StoredAs("role") StaffRole role) implements StaffEvent {
    @Override
    public EntryData data() {
        return EntryData.of("role", role);
    }
}
