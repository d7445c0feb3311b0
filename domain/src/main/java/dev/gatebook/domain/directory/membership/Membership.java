package dev.gatebook.domain.directory.membership;

import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.role.RoleRemoved;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.Optional;

/**
 * Whether a user holds one role, or is in one group. Asking for what is so already changes nothing.
 *
 * @param handle the role's name or the group's slug
 */
public record Membership(BundleId bundle, String handle, UserId user, boolean held) {
    /** Empty if the user has it already. */
    public Optional<DomainEvent> add(Actor by) {
        if (held) {
            return Optional.empty();
        }
        return Optional.of(
                bundle instanceof GroupId group
                        ? new MemberAdded(group, handle, user, by.id())
                        : new RoleAssigned(user, (RoleId) bundle, handle, by.id()));
    }

    /** Empty if the user does not have it. */
    public Optional<DomainEvent> remove() {
        if (!held) {
            return Optional.empty();
        }
        return Optional.of(
                bundle instanceof GroupId group
                        ? new MemberRemoved(group, handle, user)
                        : new RoleRemoved(user, (RoleId) bundle, handle));
    }
}
