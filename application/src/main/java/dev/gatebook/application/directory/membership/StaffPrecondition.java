package dev.gatebook.application.directory.membership;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.List;

/** What a write may need to be true of a tenant's staff. */
public sealed interface StaffPrecondition extends Precondition {
    UserId user();

    @Override
    default List<String> subjects() {
        return List.of(user().value());
    }

    record Absent(UserId user) implements StaffPrecondition {
        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record Present(UserId user) implements StaffPrecondition {
        @Override
        public boolean claimsSubjects() {
            return true;
        }
    }

    record HasRole(UserId user, StaffRole role) implements StaffPrecondition {}
}
