package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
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
