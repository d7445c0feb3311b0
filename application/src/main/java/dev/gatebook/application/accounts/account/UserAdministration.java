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
import dev.gatebook.application.shared.ledger.Never;
import dev.gatebook.application.shared.wiring.ApplicationService;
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
@ApplicationService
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
    private final PrivilegeEscalationCheck escalationCheck;
    private final PhoneNumbers phones;
    private final NewPasswords policy;
    private final Passwords passwords;
    private final EmailAddresses addresses;
    private final SessionEnding sessions;

    public UserAdministration(
            Ledger ledger,
            Users users,
            PrivilegeEscalationCheck escalationCheck,
            PhoneNumbers phones,
            NewPasswords policy,
            Passwords passwords,
            EmailAddresses addresses,
            SessionEnding sessions) {
        this.ledger = ledger;
        this.users = users;
        this.escalationCheck = escalationCheck;
        this.phones = phones;
        this.policy = policy;
        this.passwords = passwords;
        this.addresses = addresses;
        this.sessions = sessions;
    }

    public Mono<UserView> read(RequestContext context, UserId id) {
        context.request().report().concernedPerson().set(Owner.user(id));
        return users.find(context.tenantId(), id).switchIfEmpty(Mono.error(User.NOT_FOUND));
    }

    /** A new password, or a demand for one, ends the user's sessions. */
    public Mono<UserView> edit(RequestContext context, UserId id, Patch<NewUser> typed) {
        NewUser sent = typed.values().normal(context.tenant(), phones);
        Patch<NewUser> patch = new Patch<>(sent, typed.fields());
        if (patch.fields().contains("state")) {
            throw Refusal.invalid("state", "is changed by the routes disable and enable");
        }
        if (patch.fields().contains("password") || patch.fields().contains("password_hash")) {
            Input.required("password", sent.password() == null ? sent.passwordHash() : sent.password());
        }
        Mono<Account> target = Collections.disjoint(patch.fields(), WAYS_IN)
                ? users.require(context.tenantId(), id)
                : escalationCheck.of(context, id);
        return target.flatMap(
                        account -> policy.vet(context.tenant(), account, sent).singleOptional())
                .flatMap(hash -> {
                    Function<LedgerTransaction, Boolean> work =
                            transaction -> apply(transaction, context.tenant(), id, patch, hash.orElse(null));
                    return hash.isPresent() || Boolean.TRUE.equals(sent.passwordMustBeReset())
                            ? sessions.revokeAllAndThen(context.origin(), context.tenantId(), id, null, work)
                            : ledger.write(context.origin(), work);
                })
                .then(read(context, id));
    }

    public Mono<UserView> editOwn(RequestContext context, Patch<OwnProfile> patch) {
        UserId id = context.caller().requireUser().userId();
        return ledger.write(
                        context.origin(), transaction -> transaction.decide(new EditUser(id, patch, null, null, false)))
                .then(read(context, id));
    }

    public Mono<UserView> disable(RequestContext context, UserId id) {
        return users.require(context.tenantId(), id)
                .doOnNext(account -> account.requireWithinReachOf(context.caller()))
                .then(sessions.revokeAllAndThen(context.origin(), context.tenantId(), id, null, transaction -> {
                    transaction.send(new ChangeUserState(id, UserState.DISABLED));
                    Links.cancel(transaction, id, Links.Purpose.values());
                    return true;
                }))
                .then(read(context, id));
    }

    public Mono<UserView> enable(RequestContext context, UserId id) {
        return escalationCheck
                .of(context, id)
                .then(ledger.run(
                        context.origin(), transaction -> transaction.send(new ChangeUserState(id, UserState.ACTIVE))))
                .then(read(context, id));
    }

    /** Each unlock buys more guesses at the password and the second factor. */
    public Mono<UserView> unlock(RequestContext context, UserId id) {
        return escalationCheck
                .of(context, id)
                .then(ledger.run(context.origin(), transaction -> {
                    boolean first = Lockout.FIRST_STEP.lift(transaction, id);
                    if (Lockout.SECOND_STEP.lift(transaction, id) || first) {
                        transaction.record(new UserUnlocked(id));
                    }
                }))
                .then(read(context, id));
    }

    public Mono<Void> hold(RequestContext context, SetHold hold) {
        return users.require(context.tenantId(), hold.userId())
                .then(ledger.run(context.origin(), transaction -> transaction.send(hold)));
    }

    private boolean apply(
            LedgerTransaction transaction,
            TenantContext tenant,
            UserId id,
            Patch<NewUser> patch,
            NewPasswords.@Nullable Vetted password) {
        NewUser sent = patch.values();
        addresses.follow(
                transaction,
                tenant,
                id,
                transaction.decide(new EditUser(
                        id,
                        patch,
                        sent.emailVerified(),
                        sent.phoneVerified(),
                        tenant.settings().flag(Setting.USERNAMES))));
        boolean forced = Boolean.TRUE.equals(sent.passwordMustBeReset());
        if (password != null) {
            passwords.set(transaction, tenant, id, password.hash(), new SetPassword.ByAdmin(forced));
            if (password.reused()) {
                // Last of all refusals, so that a wrong guess at the user's password cannot be made without setting it.
                transaction.require(new Never(), PasswordPolicy.REUSED);
            }
        } else if (patch.fields().contains("password_must_be_reset")) {
            transaction.send(new ForcePasswordReset(id, forced));
        }
        return true;
    }
}
