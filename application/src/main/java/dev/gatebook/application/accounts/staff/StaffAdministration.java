package dev.gatebook.application.accounts.staff;

import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.staff.StaffEvent;
import dev.gatebook.domain.directory.staff.StaffRemoved;
import dev.gatebook.domain.directory.staff.StaffRoleChanged;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A tenant changes a membership, never the account. Nobody gives or takes a role whose scopes they lack. */
public final class StaffAdministration {
    private static final Refusal NOT_FOUND = Refusal.notFound("member_not_found", "There is no such member of staff.");
    private static final Refusal CHANGED =
            Refusal.conflict("member_changed", "The membership has just changed. Please try again.");

    private final Ledger ledger;
    private final StaffMembers staff;

    public StaffAdministration(Ledger ledger, StaffMembers staff) {
        this.ledger = ledger;
        this.staff = staff;
    }

    /** A role may also come as a list of one, as in other invitations. */
    public static @Nullable StaffRole roleIn(@Nullable String role, @Nullable List<String> roles) {
        return Input.oneRole(role, roles, StaffRole::parse);
    }

    public Mono<StaffMembers.StaffMember> change(RequestContext call, UserId user, @Nullable StaffRole wanted) {
        StaffRole role = Input.required("role", wanted);
        call.caller().authorityOverCredentials().requireMayHandOut(role.scopes());
        return alter(call, user, held -> held == role ? null : new StaffRoleChanged(user, held, role))
                .then(staff.find(call.tenantId(), user))
                .switchIfEmpty(Mono.error(NOT_FOUND));
    }

    public Mono<Void> remove(RequestContext call, UserId user) {
        return alter(call, user, held -> new StaffRemoved(user, held));
    }

    private Mono<Void> alter(RequestContext call, UserId user, Function<StaffRole, @Nullable StaffEvent> change) {
        return staff.roleOf(call.tenantId(), user)
                .contextWrite(Freshness.uncached())
                .switchIfEmpty(Mono.error(NOT_FOUND))
                .doOnNext(held -> call.caller().authorityOverCredentials().requireMayHandOut(held.scopes()))
                .flatMap(held -> Mono.justOrEmpty(change.apply(held))
                        .flatMap(event -> ledger.run(call.origin(), write -> {
                            write.require(Precondition.Kind.STAFF_PRESENT.of(user), NOT_FOUND);
                            write.require(Precondition.Kind.STAFF_ROLE.of(user, held), CHANGED);
                            write.record(event);
                        })));
    }
}
