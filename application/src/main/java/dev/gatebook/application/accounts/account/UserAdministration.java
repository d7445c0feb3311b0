package dev.gatebook.application.accounts.account;

import dev.gatebook.application.accounts.password.Passwords;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.PrivilegeEscalationCheck;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.NewPasswords;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.ChangeUserState;
import dev.gatebook.domain.directory.user.EditUser;
import dev.gatebook.domain.directory.user.ForcePasswordReset;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.directory.user.SetHold;
import dev.gatebook.domain.directory.user.SetPassword;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.directory.user.UserUnlocked;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.util.Collections;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Edits users. Whoever could sign in as a user afterwards must already hold that user's management scopes. */
public final class UserAdministration {
    private static final Set<String> WAYS_IN = Set.of(
            "email",
            "email_verified",
            "phone",
            "phone_verified",
            "username",
            "password",
            "password_hash",
            "password_must_be_reset");

    private final Ledger ledger;
    private final Users users;
    private final PrivilegeEscalationCheck takeover;
    private final PhoneNumbers phones;
    private final NewPasswords policy;
    private final Passwords passwords;
    private final EmailAddresses addresses;
    private final SessionEnding sessions;

    public UserAdministration(
            Ledger ledger,
            Users users,
            PrivilegeEscalationCheck takeover,
            PhoneNumbers phones,
            NewPasswords policy,
            Passwords passwords,
            EmailAddresses addresses,
            SessionEnding sessions) {
        this.ledger = ledger;
        this.users = users;
        this.takeover = takeover;
        this.phones = phones;
        this.policy = policy;
        this.passwords = passwords;
        this.addresses = addresses;
        this.sessions = sessions;
    }

    public Mono<UserView> read(RequestContext call, UserId id) {
        call.request().concerns(Owner.user(id));
        return users.find(call.tenantId(), id).switchIfEmpty(Mono.error(User.NOT_FOUND));
    }

    /** A new password, or a demand for one, ends the user's sessions. */
    public Mono<UserView> edit(RequestContext call, UserId id, Patch<NewUser> typed) {
        NewUser sent = typed.values().normal(call.tenant(), phones);
        Patch<NewUser> patch = new Patch<>(sent, typed.fields());
        if (patch.fields().contains("state")) {
            throw Refusal.invalid("state", "is changed by the routes disable and enable");
        }
        if (patch.fields().contains("password") || patch.fields().contains("password_hash")) {
            Input.required("password", sent.password() == null ? sent.passwordHash() : sent.password());
        }
        Mono<Account> target = Collections.disjoint(patch.fields(), WAYS_IN)
                ? users.require(call.tenantId(), id)
                : takeover.of(call, id);
        return target.flatMap(
                        account -> policy.vet(call.tenant(), account, sent).singleOptional())
                .flatMap(hash -> {
                    Function<LedgerTransaction, Boolean> work =
                            write -> apply(write, call.tenant(), id, patch, hash.orElse(null));
                    return hash.isPresent() || Boolean.TRUE.equals(sent.passwordMustBeReset())
                            ? sessions.revokeAllAndThen(call.origin(), call.tenantId(), id, null, work)
                            : ledger.write(call.origin(), work);
                })
                .then(read(call, id));
    }

    public Mono<UserView> editOwn(RequestContext call, Patch<OwnProfile> patch) {
        UserId id = call.caller().requireUser().userId();
        return ledger.write(call.origin(), write -> write.decide(new EditUser(id, patch, null, null, false)))
                .then(read(call, id));
    }

    public Mono<UserView> disable(RequestContext call, UserId id) {
        return users.require(call.tenantId(), id)
                .doOnNext(account -> account.requireWithinReachOf(call.caller()))
                .then(sessions.revokeAllAndThen(call.origin(), call.tenantId(), id, null, write -> {
                    write.send(new ChangeUserState(id, UserState.DISABLED));
                    Links.cancel(write, id, Links.Purpose.values());
                    return true;
                }))
                .then(read(call, id));
    }

    public Mono<UserView> enable(RequestContext call, UserId id) {
        return takeover.of(call, id)
                .then(ledger.run(call.origin(), write -> write.send(new ChangeUserState(id, UserState.ACTIVE))))
                .then(read(call, id));
    }

    /** Each unlock buys more guesses at the password and the second factor. */
    public Mono<UserView> unlock(RequestContext call, UserId id) {
        return takeover.of(call, id)
                .then(ledger.run(call.origin(), write -> {
                    boolean first = Lockout.FIRST_STEP.lift(write, id);
                    if (Lockout.SECOND_STEP.lift(write, id) || first) {
                        write.record(new UserUnlocked(id));
                    }
                }))
                .then(read(call, id));
    }

    public Mono<Void> hold(RequestContext call, SetHold hold) {
        return users.require(call.tenantId(), hold.userId()).then(ledger.run(call.origin(), write -> write.send(hold)));
    }

    private boolean apply(
            LedgerTransaction write,
            TenantContext tenant,
            UserId id,
            Patch<NewUser> patch,
            NewPasswords.@Nullable Vetted password) {
        NewUser sent = patch.values();
        addresses.follow(
                write,
                tenant,
                id,
                write.decide(new EditUser(
                        id,
                        patch,
                        sent.emailVerified(),
                        sent.phoneVerified(),
                        tenant.settings().flag(Setting.USERNAMES))));
        boolean forced = Boolean.TRUE.equals(sent.passwordMustBeReset());
        if (password != null) {
            passwords.set(write, tenant, id, password.hash(), new SetPassword.ByAdmin(forced));
            if (password.reused()) {
                // Last of all refusals, so that a wrong guess at the user's password cannot be made without setting it.
                write.require(Precondition.Kind.NEVER.of(id), PasswordPolicy.REUSED);
            }
        } else if (patch.fields().contains("password_must_be_reset")) {
            write.send(new ForcePasswordReset(id, forced));
        }
        return true;
    }
}
