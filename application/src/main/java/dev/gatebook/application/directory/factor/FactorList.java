package dev.gatebook.application.directory.factor;

import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Shows a user's factors, with their last use. */
@ApplicationService
public final class FactorList {
    private final Users users;
    private final TransientRecords transientRecords;
    private final Enrolments enrolments;

    public FactorList(Users users, TransientRecords transientRecords, Enrolments enrolments) {
        this.users = users;
        this.transientRecords = transientRecords;
        this.enrolments = enrolments;
    }

    public Mono<List<FactorView>> active(RequestContext context, UserId user) {
        return users.require(context.tenantId(), user)
                .zipWith(
                        transientRecords
                                .peek(context.tenantId(), FactorUses.recordOf(user))
                                .defaultIfEmpty(FactorUses.NONE),
                        (account, uses) -> account.factors().all().stream()
                                .map(factor ->
                                        FactorView.of(account, factor, FactorView.Status.ACTIVE, uses.of(factor.id())))
                                .toList());
    }

    public Mono<List<FactorView>> withPending(RequestContext context, UserId user) {
        return Flux.concat(
                        active(context, user).flatMapIterable(views -> views),
                        users.require(context.tenantId(), user)
                                .flatMapMany(account -> enrolments
                                        .pending(context.tenant(), user)
                                        .map(factor ->
                                                FactorView.of(account, factor, FactorView.Status.PENDING, null))))
                .collectList();
    }
}
