package dev.gatebook.domain.directory.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.List;
import org.junit.jupiter.api.Test;

class StaffMembershipTest {
    private static final UserId ADA = new UserId("usr_ada");
    private static final Authority EVERYTHING = new Authority(List.of(Scope.EVERYTHING));
    private static final Authority PLAIN_STAFF = new Authority(StaffRole.STAFF.scopes());

    private final StaffMembership admin = new StaffMembership(ADA, StaffRole.TENANT_ADMIN);
    private final StaffMembership staff = new StaffMembership(ADA, StaffRole.STAFF);

    @Test
    void anOutsiderJoins() {
        assertThat(StaffMembership.none(ADA).join(StaffRole.STAFF, null))
                .isEqualTo(new StaffJoined(ADA, StaffRole.STAFF, null));
    }

    @Test
    void aMemberDoesNotJoinAgain() {
        assertThatThrownBy(() -> staff.join(StaffRole.TENANT_ADMIN, null)).isEqualTo(StaffMembership.EXISTS);
    }

    @Test
    void aChangeOfRoleNamesBoth() {
        assertThat(staff.change(StaffRole.TENANT_ADMIN, EVERYTHING))
                .contains(new StaffRoleChanged(ADA, StaffRole.STAFF, StaffRole.TENANT_ADMIN));
    }

    @Test
    void theSameRoleChangesNothing() {
        assertThat(staff.change(StaffRole.STAFF, EVERYTHING)).isEmpty();
    }

    @Test
    void nobodyGivesARoleWhoseScopesTheyLack() {
        assertThatThrownBy(() -> staff.change(StaffRole.TENANT_ADMIN, PLAIN_STAFF))
                .hasMessageContaining("hand it out");
    }

    @Test
    void nobodyTakesARoleWhoseScopesTheyLack() {
        assertThatThrownBy(() -> admin.change(StaffRole.STAFF, PLAIN_STAFF)).hasMessageContaining("hand it out");
        assertThatThrownBy(() -> admin.remove(PLAIN_STAFF)).hasMessageContaining("hand it out");
        assertThat(staff.remove(PLAIN_STAFF)).isEqualTo(new StaffRemoved(ADA, StaffRole.STAFF));
    }

    @Test
    void anOutsiderCannotBeRemoved() {
        assertThatThrownBy(() -> StaffMembership.none(ADA).remove(EVERYTHING)).isEqualTo(StaffMembership.NOT_FOUND);
    }
}
