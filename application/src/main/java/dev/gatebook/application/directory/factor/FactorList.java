package dev.gatebook.application.directory.factor;

import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Shows a user's factors, with their last use. */
public final class FactorList {
    private final Users users;
    private final TransientRecords slots;
    private final Enrolments enrolments;

    public FactorList(Users users, TransientRecords slots, Enrolments enrolments) {
        this.users = users;
        this.slots = slots;
        this.enrolments = enrolments;
    }

    public Mono<List<FactorView>> active(RequestContext call, UserId user) {
        return users.require(call.tenantId(), user)
                .zipWith(
                        slots.peek(call.tenantId(), FactorUses.slot(user)).defaultIfEmpty(FactorUses.NONE),
                        (account, uses) -> account.factors().all().stream()
                                .map(factor ->
                                        FactorView.of(account, factor, FactorView.Status.ACTIVE, uses.of(factor.id())))
                                .toList());
    }

    public Mono<List<FactorView>> withPending(RequestContext call, UserId user) {
        return Flux.concat(
                        active(call, user).flatMapIterable(views -> views),
                        users.require(call.tenantId(), user)
                                .flatMapMany(account -> enrolments
                                        .pending(call.tenant(), user)
                                        .map(factor ->
                                                FactorView.of(account, factor, FactorView.Status.PENDING, null))))
                .collectList();
    }
}
