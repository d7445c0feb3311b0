package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("group.member_removed")
public record MemberRemoved(GroupId groupId, String slug, UserId userId) implements GroupEvent {
    @Override
    public EntryData data() {
        return EntryData.of("slug", slug).and("user_id", userId);
    }
}
