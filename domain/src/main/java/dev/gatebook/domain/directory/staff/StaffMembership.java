package dev.gatebook.domain.directory.staff;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One account's place on a tenant's staff. Nobody gives or takes a role whose scopes they lack.
 *
 * @param role null for someone who is not on the staff
 */
public record StaffMembership(UserId user, @Nullable StaffRole role) {
    public static final Refusal NOT_FOUND = Refusal.notFound("member_not_found", "There is no such member of staff.");
    public static final Refusal EXISTS = Refusal.conflict("member_exists", "This person is a member of staff already.");

    public static StaffMembership none(UserId user) {
        return new StaffMembership(user, null);
    }

    public StaffMembership existing() {
        if (role == null) {
            throw NOT_FOUND;
        }
        return this;
    }

    public void requireOutsider() {
        if (role != null) {
            throw EXISTS;
        }
    }

    public StaffJoined join(StaffRole given, @Nullable InvitationId invitation) {
        requireOutsider();
        return new StaffJoined(user, given, invitation);
    }

    /** Empty if it is the role that they have. */
    public Optional<StaffEvent> change(StaffRole wanted, Authority caller) {
        caller.requireMayHandOut(wanted.scopes());
        StaffRole held = heldWithin(caller);
        return held == wanted ? Optional.empty() : Optional.of(new StaffRoleChanged(user, held, wanted));
    }

    public StaffRemoved remove(Authority caller) {
        return new StaffRemoved(user, heldWithin(caller));
    }

    private StaffRole heldWithin(Authority caller) {
        StaffRole held = requireNonNull(existing().role);
        caller.requireMayHandOut(held.scopes());
        return held;
    }
}
