package dev.gatebook.application.accounts.staff;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.directory.staff.StaffJoined;
import dev.gatebook.domain.directory.staff.StaffRemoved;
import dev.gatebook.domain.directory.staff.StaffRoleChanged;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StaffAdministrationTest {
    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId member = new UserId(acme.newId(UserId.PREFIX));
    private final StaffAdministration staff = acme.get(StaffAdministration.class);
    private final RequestContext manager =
            acme.as(Caller.ofStaff(new UserId(acme.newId(UserId.PREFIX)), StaffRole.OUTLET_MANAGER));

    @BeforeEach
    void join() {
        acme.write(transaction -> transaction.record(new StaffJoined(member, StaffRole.STAFF, null)));
    }

    @Test
    void nobodyGivesARoleAboveTheirOwn() {
        assertRefused(
                "insufficient_scope",
                () -> staff.change(manager, member, StaffRole.TENANT_ADMIN).block());
        assertThat(staff.change(manager, member, StaffRole.OUTLET_MANAGER)
                        .block()
                        .role())
                .isEqualTo(StaffRole.OUTLET_MANAGER);
    }

    @Test
    void nobodyLowersOrRemovesSomeoneAboveThem() {
        promote();

        assertRefused(
                "insufficient_scope",
                () -> staff.change(manager, member, StaffRole.STAFF).block());
        assertRefused("insufficient_scope", () -> staff.remove(manager, member).block());
    }

    @Test
    void someoneWhoIsPromotedMeanwhileIsNotRemoved() {
        acme.ledger.beforeNextCommit(this::promote);

        assertRefused("member_changed", () -> staff.remove(manager, member).block());
        assertThat(acme.events(StaffRemoved.class)).isEmpty();
    }

    @Test
    void aChangeDoesNotBringBackSomeoneWhoIsRemovedMeanwhile() {
        acme.ledger.beforeNextCommit(() -> staff.remove(manager, member).block());

        assertRefused("member_not_found", this::promote);
        assertThat(acme.events(StaffRoleChanged.class)).isEmpty();
    }

    private void promote() {
        staff.change(acme.operator(), member, StaffRole.TENANT_ADMIN).block();
    }
}
