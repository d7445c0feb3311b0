package dev.gatebook.application.directory.membership;

import dev.gatebook.domain.directory.membership.Membership;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;

/** A role or a group. The handle is a role's name or a group's slug. */
public record Bundle(BundleId id, String handle, List<Scope> scopes) {
    public Membership membershipOf(UserId user, List<BundleId> held) {
        return new Membership(id, handle, user, held.contains(id));
    }
}
