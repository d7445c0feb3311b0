package dev.gatebook.domain.directory.staff;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.tenant.StaffRole;

@Stored("admin.member_role_changed")
public record StaffRoleChanged(
        @StoredAs("user_id") UserId userId,
        @StoredAs("from") StaffRole from,
        @StoredAs("to") StaffRole to) implements StaffEvent {
    @Override
    public EntryData data() {
        return EntryData.of("from", from).and("to", to).and("role", to);
    }
}
