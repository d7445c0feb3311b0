package dev.gatebook.application.accounts.account;

import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.signin.RecoveredPassword;
import dev.gatebook.application.authentication.signin.UnfamiliarSignInAlerts;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.PrivilegeEscalationCheck;
import dev.gatebook.application.directory.message.Outbox;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.DeleteUser;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Deletes a user. Erasing one also destroys their key and those of every name that they ever had. */
@ApplicationService
public final class UserDeletion {
    private final Ledger ledger;
    private final Users users;
    private final SessionEnding sessions;
    private final PrivilegeEscalationCheck escalationCheck;
    private final StaffTraces traces;
    private final Outbox outbox;

    public UserDeletion(
            Ledger ledger,
            Users users,
            SessionEnding sessions,
            PrivilegeEscalationCheck escalationCheck,
            StaffTraces traces,
            Outbox outbox) {
        this.ledger = ledger;
        this.users = users;
        this.sessions = sessions;
        this.escalationCheck = escalationCheck;
        this.traces = traces;
        this.outbox = outbox;
    }

    public Mono<Void> delete(RequestContext context, UserId id, DeletionMode mode, @Nullable String reason) {
        context.caller().authorityOverCredentials();
        return delete(
                context,
                new DeleteUser(
                        id,
                        mode,
                        Input.optionalLine("reason", reason, 1000),
                        context.tenant().fingerprints()::of,
                        false));
    }

    /** It needs step-up, and is refused while a hold stands. */
    public Mono<Void> eraseOwn(RequestContext context, UserId id) {
        return escalationCheck
                .own(context)
                .then(Mono.defer(() -> delete(
                        context,
                        new DeleteUser(
                                id,
                                DeletionMode.GDPR,
                                "Asked for by the user.",
                                context.tenant().fingerprints()::of,
                                true))));
    }

    private Mono<Void> delete(RequestContext context, DeleteUser command) {
        UserId id = command.userId();
        return users.account(context.tenantId(), id)
                .contextWrite(Freshness.uncached())
                .doOnNext(account -> account.requireWithinReachOf(context.caller()))
                .flatMap(account ->
                        sessions.revokeAllAndThen(context.origin(), context.tenantId(), id, null, transaction -> {
                            Enrolments.forget(transaction, id, account.factors().all());
                            return delete(transaction, context.tenant(), command);
                        }))
                .switchIfEmpty(users.wasDeleted(context.tenantId(), id)
                        .flatMap(deleted -> deleted
                                ? ledger.write(
                                        context.origin(), transaction -> delete(transaction, context.tenant(), command))
                                : Mono.error(User.NOT_FOUND)))
                .flatMap(outbox::forget);
    }

    /** Answers with the owners that are erased. */
    private List<Owner> delete(LedgerTransaction transaction, TenantContext tenant, DeleteUser command) {
        UserId id = command.userId();
        DeleteUser.Result gone = transaction.decide(command);
        gone.passwords().forEach(transaction.vault()::destroy);
        Links.cancel(transaction, id, Links.Purpose.values());
        RecoveredPassword.clear(transaction, id);
        UnfamiliarSignInAlerts.forget(transaction, id);
        UserLookup.close(transaction, tenant, gone.names());
        if (tenant.slug().equals(Slug.SYSTEM)) {
            traces.leaveOrganizations(transaction, id);
        }
        if (command.mode() == DeletionMode.NORMAL) {
            return List.of();
        }
        List<Owner> owners = Stream.concat(
                        Stream.of(Owner.user(id)), gone.names().stream().map(tenant::ownerOf))
                .toList();
        owners.forEach(owner -> {
            transaction.vault().destroyKey(owner);
            transaction.enqueue(MailErasure.KIND, () -> owner.kind().value() + " " + owner.name());
        });
        return tenant.slug().equals(Slug.SYSTEM)
                ? Stream.concat(owners.stream(), traces.erase(transaction, tenant, id, gone).stream())
                        .toList()
                : owners;
    }
}
