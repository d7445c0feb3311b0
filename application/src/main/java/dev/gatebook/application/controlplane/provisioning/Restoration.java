package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.accounts.account.UserDeletion;
import dev.gatebook.application.audit.backup.RestoreOrder;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.LedgerRestored;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What must follow a restore before anyone is served. It may be repeated. */
@ApplicationService
public final class Restoration {

    private static final Caller SYSTEM =
            new Caller(Actor.SYSTEM, List.of(Scope.EVERYTHING), null, null, null, StaffRole.SUPER_ADMIN);

    private final Ledger ledger;
    private final Tenants tenants;
    private final StaffMembers staff;
    private final Sessions sessions;
    private final UserAdministration users;
    private final UserDeletion deletion;
    private final IdGenerator ids;

    public Restoration(
            Ledger ledger,
            Tenants tenants,
            StaffMembers staff,
            Sessions sessions,
            UserAdministration users,
            UserDeletion deletion,
            IdGenerator ids) {
        this.ledger = ledger;
        this.tenants = tenants;
        this.staff = staff;
        this.sessions = sessions;
        this.users = users;
        this.deletion = deletion;
        this.ids = ids;
    }

    /** Answers with each erasure that a rule refuses, such as that of an organization's owner, and why. That user is disabled instead, where that is allowed. */
    public Flux<String> complete(RestoreOrder order) {
        String id = ids.next(JobId.PREFIX);
        return staff.everyTenant()
                .flatMapIterable(all -> all)
                .concatMap(tenant -> ledger.run(
                                Origin.ofSystem(id, tenant),
                                transaction ->
                                        transaction.record(new LedgerRestored(order.backedUpAt(), order.moved())))
                        .then(order.moved() ? Mono.empty() : endSessions(Origin.ofSystem(id, tenant), tenant))
                        .onErrorComplete(Ledger.CLOSED::equals))
                .thenMany(Flux.fromIterable(order.erasures()).concatMap(erasure -> erase(id, erasure)));
    }

    /** Applications are told by jobs, once they can fetch the keys that sign the news. */
    private Mono<Void> endSessions(Origin origin, TenantId tenant) {
        return sessions.unrevokedInBatches(tenant)
                .concatMap(
                        some -> ledger.run(
                                origin,
                                transaction -> some.forEach(session -> SessionEnding.end(
                                        transaction, session.userId(), session.id(), SessionState.REVOKED))),
                        1)
                .then();
    }

    private Mono<String> erase(String id, RestoreOrder.Erasure erasure) {
        UserId user = erasure.user();
        return tenants.byId(erasure.tenant())
                .map(tenant -> new RequestContext(Request.internal(id), tenant, SYSTEM))
                .flatMap(context -> deletion.delete(context, user, DeletionMode.GDPR, "Repeated after a restore.")
                        .onErrorComplete(User.NOT_FOUND::equals)
                        .then(Mono.<String>empty())
                        .onErrorResume(
                                Restoration::isRule,
                                refusal -> users.disable(context, user)
                                        .onErrorComplete(Restoration::isRule)
                                        .thenReturn(user.value() + ": " + refusal.getMessage())));
    }

    private static boolean isRule(Throwable failure) {
        return failure instanceof Refusal refusal && refusal.kind() != Refusal.Kind.UNAVAILABLE;
    }
}
