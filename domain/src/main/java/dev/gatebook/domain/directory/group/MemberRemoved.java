package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.SubjectChange;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("group.member_removed")
public record MemberRemoved(
        @StoredAs("group_id") GroupId groupId,
        @StoredAs("slug") String slug,
        @StoredAs("user_id") UserId userId) implements GroupEvent, SubjectChange.Left {
    @Override
    public EntryData data() {
        return EntryData.of("slug", slug).and("user_id", userId);
    }
}
