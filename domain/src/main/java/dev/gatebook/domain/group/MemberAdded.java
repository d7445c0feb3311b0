package dev.gatebook.domain.group;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.GroupId;
import dev.gatebook.domain.shared.UserId;
import org.jspecify.annotations.Nullable;

@Stored("group.member_added")
public record MemberAdded(
        GroupId groupId,
        String slug,
        UserId userId,
        @Nullable String addedBy) implements GroupEvent {
    @Override
    public EntryData data() {
        return EntryData.of("slug", slug).and("user_id", userId);
    }
}
