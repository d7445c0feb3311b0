package dev.gatebook.domain.group;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.GroupId;
import dev.gatebook.domain.shared.UserId;

@Stored("group.member_removed")
public record MemberRemoved(GroupId groupId, String slug, UserId userId) implements GroupEvent {
    @Override
    public EntryData data() {
        return EntryData.of("slug", slug).and("user_id", userId);
    }
}
