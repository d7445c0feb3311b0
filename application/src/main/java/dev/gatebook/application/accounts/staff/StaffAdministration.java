package dev.gatebook.application.accounts.staff;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.membership.StaffPrecondition;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.staff.StaffEvent;
import dev.gatebook.domain.directory.staff.StaffMembership;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A tenant changes a membership, never the account. */
@ApplicationService
public final class StaffAdministration {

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
        Authority caller = context.caller().authorityOverCredentials();
        return alter(context, user, member -> member.change(role, caller))
                .then(staff.find(context.tenantId(), user))
                .switchIfEmpty(Mono.error(StaffMembership.NOT_FOUND));
    }

    public Mono<Void> remove(RequestContext context, UserId user) {
        return alter(
                context,
                user,
                member -> Optional.of(member.existing().remove(context.caller().authorityOverCredentials())));
    }

    private Mono<Void> alter(
            RequestContext context, UserId user, Function<StaffMembership, Optional<StaffEvent>> decision) {
        return staff.membership(context.tenantId(), user)
                .flatMap(member -> Mono.justOrEmpty(decision.apply(member))
                        .flatMap(event -> ledger.run(context.origin(), transaction -> {
                            transaction.require(new StaffPrecondition.Present(user), StaffMembership.NOT_FOUND);
                            transaction.require(
                                    new StaffPrecondition.HasRole(user, requireNonNull(member.role())), CHANGED);
                            transaction.record(event);
                        })));
    }
}
