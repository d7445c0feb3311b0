package dev.gatebook.application.accounts.password;

import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.signin.PasswordConfirmation;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.NewPasswords;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.directory.user.SetPassword;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Sets passwords. Every way of doing so also lifts a lockout, voids the reset link, and tells the user. */
@ApplicationService
public final class Passwords {
    private final Users users;
    private final NewPasswords newPasswords;
    private final SignInContexts signInContexts;
    private final PasswordConfirmation confirmation;
    private final SessionEnding sessions;
    private final MailQueue mail;
    private final Ledger ledger;

    public Passwords(
            Users users,
            NewPasswords newPasswords,
            SignInContexts signInContexts,
            PasswordConfirmation confirmation,
            SessionEnding sessions,
            MailQueue mail,
            Ledger ledger) {
        this.users = users;
        this.newPasswords = newPasswords;
        this.signInContexts = signInContexts;
        this.confirmation = confirmation;
        this.sessions = sessions;
        this.mail = mail;
        this.ledger = ledger;
    }

    /** Ends the user's other sessions, unless they want to keep them. */
    public Mono<Void> changeOwn(
            RequestContext context,
            SurfacePolicy policy,
            @Nullable Secret current,
            @Nullable Secret next,
            boolean keepOthers) {
        context.caller().authorityOverCredentials();
        Caller.Presence caller = context.caller().requireUser();
        Secret shown = Input.required("current", current);
        Secret wanted = Input.required("next", next);
        return users.require(context.tenantId(), caller.userId())
                .flatMap(account -> {
                    Account.Password password = account.password();
                    if (password == null) {
                        throw Refusal.malformed("password_not_set", "This account has no password to change.");
                    }
                    return signInContexts
                            .builtIn(context, policy)
                            .flatMap(signInContext -> confirmation.confirm(signInContext, account, shown))
                            .transform(naming("current"))
                            .then(Mono.defer(() -> newPasswords.hash(context.tenant(), account, wanted))
                                    .transform(naming("next")))
                            .flatMap(hash -> {
                                Function<LedgerTransaction, SetPassword.Result> work = transaction -> {
                                    Links.cancel(transaction, account.id(), Links.Purpose.CONFIRM_EMAIL);
                                    return set(
                                            transaction,
                                            context.tenant(),
                                            account.id(),
                                            hash,
                                            new SetPassword.Changed(password.hash()));
                                };
                                return keepOthers
                                        ? ledger.write(context.origin(), work)
                                        : sessions.revokeAllAndThen(
                                                context.origin(),
                                                context.tenantId(),
                                                account.id(),
                                                caller.sessionId(),
                                                work);
                            });
                })
                .then();
    }

    public SetPassword.Result set(
            LedgerTransaction transaction, TenantContext tenant, UserId user, Secret hash, SetPassword.Way way) {
        SetPassword.Result result = transaction.decide(new SetPassword(
                user,
                transaction.vault().keep(Owner.user(user), hash),
                way,
                PasswordPolicy.of(tenant.settings()).history()));
        result.dropped().forEach(transaction.vault()::destroy);
        Lockout.FIRST_STEP.lift(transaction, user);
        Links.cancel(transaction, user, Links.Purpose.RESET_PASSWORD);
        mail.post(transaction, tenant, Owner.user(user), result.email(), MessageText.passwordChanged(tenant.name()));
        return result;
    }

    private static <T> Function<Mono<T>, Mono<T>> naming(String field) {
        return step -> step.onErrorMap(
                Refusal.class, refusal -> "password".equals(refusal.field()) ? refusal.about(field) : refusal);
    }
}
