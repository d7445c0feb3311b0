package dev.gatebook.domain.directory.membership;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.role.RoleRemoved;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import org.junit.jupiter.api.Test;

class MembershipTest {
    private static final UserId ADA = new UserId("usr_ada");
    private static final RoleId ROLE = new RoleId("rol_editor");
    private static final GroupId GROUP = new GroupId("grp_team");
    private static final Actor GRACE = Actor.user(new UserId("usr_grace"));

    @Test
    void aRoleIsAssignedAndRemoved() {
        assertThat(new Membership(ROLE, "editor", ADA, false).add(GRACE))
                .contains(new RoleAssigned(ADA, ROLE, "editor", "usr_grace"));
        assertThat(new Membership(ROLE, "editor", ADA, true).remove()).contains(new RoleRemoved(ADA, ROLE, "editor"));
    }

    @Test
    void aGroupIsJoinedAndLeft() {
        assertThat(new Membership(GROUP, "team", ADA, false).add(GRACE))
                .contains(new MemberAdded(GROUP, "team", ADA, "usr_grace"));
        assertThat(new Membership(GROUP, "team", ADA, true).remove()).contains(new MemberRemoved(GROUP, "team", ADA));
    }

    @Test
    void askingForWhatIsSoChangesNothing() {
        assertThat(new Membership(ROLE, "editor", ADA, true).add(GRACE)).isEmpty();
        assertThat(new Membership(GROUP, "team", ADA, false).remove()).isEmpty();
    }
}
