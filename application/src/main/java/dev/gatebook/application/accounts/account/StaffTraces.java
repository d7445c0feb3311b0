package dev.gatebook.application.accounts.account;

import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.directory.user.DeleteUser;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What tenants and organizations keep about an account of the tenant system. */
@ApplicationService
final class StaffTraces {
    private final OrganizationExit exit;
    private final StaffMembers staff;
    private final Tenants tenants;
    private final Organizations organizations;

    StaffTraces(StaffMembers staff, Tenants tenants, Organizations organizations, OrganizationExit exit) {
        this.exit = exit;
        this.staff = staff;
        this.tenants = tenants;
        this.organizations = organizations;
    }

    void leaveOrganizations(LedgerTransaction transaction, UserId user) {
        exit.leaveAll(transaction, user);
    }

    /** Where their requests came from, and their invitations. Answers with the owners that are erased. */
    List<Owner> erase(LedgerTransaction transaction, TenantContext system, UserId user, DeleteUser.Result gone) {
        List<Owner> erased = new ArrayList<>();
        for (TenantContext workplace :
                transaction.await((gone.operator() ? staff.everyTenant() : staff.workplaces(user, true))
                        .flatMapIterable(ids -> ids)
                        .concatMap(tenants::byId)
                        .collectList())) {
            List<Owner> owners = ownersIn(workplace, user, gone);
            owners.forEach(transaction.on(workplace.id()).vault()::destroyKey);
            erased.addAll(owners);
        }
        List<Owner> owners = ownersIn(system, user, gone);
        transaction
                .await(organizations.knowing(owners))
                .forEach(id -> owners.forEach(transaction.on(id).vault()::destroyKey));
        return erased;
    }

    private static List<Owner> ownersIn(TenantContext tenant, UserId user, DeleteUser.Result gone) {
        return Stream.concat(Stream.of(Owner.staff(user)), gone.names().stream().map(tenant::ownerOf))
                .toList();
    }
}
