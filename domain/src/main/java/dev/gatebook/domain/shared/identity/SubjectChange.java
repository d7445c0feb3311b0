package dev.gatebook.domain.shared.identity;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.UserId;

/** An event that changes which users and groups there are, or who is in which group. Permissions follow it. */
public interface SubjectChange {
    interface UserGone extends SubjectChange {
        UserId userId();
    }

    interface GroupGone extends SubjectChange {
        GroupId groupId();
    }

    interface Joined extends SubjectChange {
        GroupId groupId();

        UserId userId();
    }

    interface Left extends SubjectChange {
        GroupId groupId();

        UserId userId();
    }
}
