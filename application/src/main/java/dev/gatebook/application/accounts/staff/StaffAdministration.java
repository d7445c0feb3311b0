package dev.gatebook.application.accounts.staff;

import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.membership.StaffPrecondition;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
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
@ApplicationService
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

    public Mono<StaffMembers.StaffMember> change(RequestContext context, UserId user, @Nullable StaffRole wanted) {
        StaffRole role = Input.required("role", wanted);
        context.caller().authorityOverCredentials().requireMayHandOut(role.scopes());
        return alter(context, user, held -> held == role ? null : new StaffRoleChanged(user, held, role))
                .then(staff.find(context.tenantId(), user))
                .switchIfEmpty(Mono.error(NOT_FOUND));
    }

    public Mono<Void> remove(RequestContext context, UserId user) {
        return alter(context, user, held -> new StaffRemoved(user, held));
    }

    private Mono<Void> alter(RequestContext context, UserId user, Function<StaffRole, @Nullable StaffEvent> change) {
        return staff.roleOf(context.tenantId(), user)
                .contextWrite(Freshness.uncached())
                .switchIfEmpty(Mono.error(NOT_FOUND))
                .doOnNext(held -> context.caller().authorityOverCredentials().requireMayHandOut(held.scopes()))
                .flatMap(held -> Mono.justOrEmpty(change.apply(held))
                        .flatMap(event -> ledger.run(context.origin(), transaction -> {
                            transaction.require(new StaffPrecondition.Present(user), NOT_FOUND);
                            transaction.require(new StaffPrecondition.HasRole(user, held), CHANGED);
                            transaction.record(event);
                        })));
    }
}
