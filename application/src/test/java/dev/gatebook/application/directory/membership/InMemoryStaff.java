package dev.gatebook.application.directory.membership;

import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.staff.StaffEvent;
import dev.gatebook.domain.directory.staff.StaffJoined;
import dev.gatebook.domain.directory.staff.StaffRoleChanged;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import reactor.core.publisher.Mono;

/** A tenant's staff, folded from the events on each read, and what their preconditions mean. */
public final class InMemoryStaff implements StaffMembers {
    private final InMemoryLedger ledger;

    public InMemoryStaff(InMemoryLedger ledger) {
        this.ledger = ledger;
        ledger.define(
                StaffPrecondition.Present.class, (chain, wanted) -> fold(chain).containsKey(wanted.user()));
        ledger.define(
                StaffPrecondition.Absent.class, (chain, wanted) -> !fold(chain).containsKey(wanted.user()));
        ledger.define(
                StaffPrecondition.HasRole.class, (chain, wanted) -> fold(chain).get(wanted.user()) == wanted.role());
    }

    @Override
    public Mono<StaffRole> roleOf(TenantId tenant, UserId user) {
        return Mono.fromSupplier(() -> fold(tenant).get(user));
    }

    /** It has only the id and the role. The rest is in the tenant system. */
    @Override
    public Mono<StaffMember> find(TenantId tenant, UserId user) {
        return roleOf(tenant, user).map(role -> new StaffMember(user, null, null, role, Instant.EPOCH));
    }

    @Override
    public Mono<StaffRole> asOrganizationMember(TenantId tenant, UserId user) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<List<TenantId>> workplaces(UserId user, boolean ever) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<List<TenantId>> everyTenant() {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<Page<StaffMember>> list(TenantId tenant, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    private Map<UserId, StaffRole> fold(ChainId chain) {
        Map<UserId, StaffRole> staff = new HashMap<>();
        for (StaffEvent any : ledger.events(chain, StaffEvent.class)) {
            if (any instanceof StaffJoined event) {
                staff.put(any.userId(), event.role());
            } else if (any instanceof StaffRoleChanged event) {
                staff.replace(any.userId(), event.to());
            } else {
                staff.remove(any.userId());
            }
        }
        return staff;
    }
}
