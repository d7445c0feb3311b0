package dev.gatebook.application.directory.membership;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.staff.StaffMembership;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads who works where. */
public interface StaffMembers {
    record StaffMember(
            UserId id, @Nullable Email email, @Nullable String name, StaffRole role, Instant joinedAt) {}

    /** From memory where it can. */
    Mono<StaffRole> roleOf(TenantId tenant, UserId user);

    /** The role that an account of the tenant system has here now. */
    default Mono<StaffRole> roleOf(TenantId tenant, Account account) {
        return account.operator()
                ? Mono.just(StaffRole.SUPER_ADMIN)
                : roleOf(tenant, account.id())
                        .switchIfEmpty(Mono.defer(() -> asOrganizationMember(tenant, account.id())));
    }

    /** Empty unless the tenant is system, and the user a member of some organization. */
    Mono<StaffRole> asOrganizationMember(TenantId tenant, UserId user);

    /** Where the user is a member, or with {@code ever}, has been. */
    Mono<List<TenantId>> workplaces(UserId user, boolean ever);

    /** Where an operator works. */
    Mono<List<TenantId>> everyTenant();

    Mono<Page<StaffMember>> list(TenantId tenant, PageRequest page);

    Mono<StaffMember> find(TenantId tenant, UserId user);

    /** Past the cache, for a write to decide on. */
    default Mono<StaffMembership> membership(TenantId tenant, UserId user) {
        return roleOf(tenant, user)
                .contextWrite(Freshness.uncached())
                .map(role -> new StaffMembership(user, role))
                .defaultIfEmpty(StaffMembership.none(user));
    }
}
