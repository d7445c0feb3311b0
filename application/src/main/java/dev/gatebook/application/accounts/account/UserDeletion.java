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
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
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
public final class UserDeletion {
    private final Ledger ledger;
    private final Users users;
    private final SessionEnding sessions;
    private final PrivilegeEscalationCheck takeover;
    private final StaffTraces traces;
    private final Outbox outbox;

    public UserDeletion(
            Ledger ledger,
            Users users,
            SessionEnding sessions,
            PrivilegeEscalationCheck takeover,
            StaffTraces traces,
            Outbox outbox) {
        this.ledger = ledger;
        this.users = users;
        this.sessions = sessions;
        this.takeover = takeover;
        this.traces = traces;
        this.outbox = outbox;
    }

    public Mono<Void> delete(RequestContext call, UserId id, DeletionMode mode, @Nullable String reason) {
        call.caller().authorityOverCredentials();
        return delete(
                call,
                new DeleteUser(
                        id,
                        mode,
                        Input.optionalLine("reason", reason, 1000),
                        call.tenant().fingerprints()::of,
                        false));
    }

    /** It needs step-up, and is refused while a hold stands. */
    public Mono<Void> eraseOwn(RequestContext call, UserId id) {
        return takeover.own(call)
                .then(Mono.defer(() -> delete(
                        call,
                        new DeleteUser(
                                id,
                                DeletionMode.GDPR,
                                "Asked for by the user.",
                                call.tenant().fingerprints()::of,
                                true))));
    }

    private Mono<Void> delete(RequestContext call, DeleteUser command) {
        UserId id = command.userId();
        return users.account(call.tenantId(), id)
                .contextWrite(Freshness.uncached())
                .doOnNext(account -> account.requireWithinReachOf(call.caller()))
                .flatMap(account -> sessions.revokeAllAndThen(call.origin(), call.tenantId(), id, null, write -> {
                    Enrolments.forget(write, id, account.factors().all());
                    return delete(write, call.tenant(), command);
                }))
                .switchIfEmpty(users.wasDeleted(call.tenantId(), id)
                        .flatMap(deleted -> deleted
                                ? ledger.write(call.origin(), write -> delete(write, call.tenant(), command))
                                : Mono.error(User.NOT_FOUND)))
                .flatMap(outbox::forget);
    }

    /** Answers with the owners that are erased. */
    private List<Owner> delete(LedgerTransaction write, TenantContext tenant, DeleteUser command) {
        UserId id = command.userId();
        DeleteUser.Result gone = write.decide(command);
        gone.passwords().forEach(write::destroy);
        Links.cancel(write, id, Links.Purpose.values());
        RecoveredPassword.clear(write, id);
        UnfamiliarSignInAlerts.forget(write, id);
        UserLookup.close(write, tenant, gone.names());
        if (tenant.slug().equals(Slug.SYSTEM)) {
            traces.leaveOrganizations(write, id);
        }
        if (command.mode() == DeletionMode.NORMAL) {
            return List.of();
        }
        List<Owner> owners = Stream.concat(
                        Stream.of(Owner.user(id)), gone.names().stream().map(tenant::ownerOf))
                .toList();
        owners.forEach(owner -> {
            write.destroyKey(owner);
            write.enqueue(JobKind.FORGET_MAIL, () -> owner.kind().value() + " " + owner.name());
        });
        return tenant.slug().equals(Slug.SYSTEM)
                ? Stream.concat(owners.stream(), traces.erase(write, tenant, id, gone).stream())
                        .toList()
                : owners;
    }
}
