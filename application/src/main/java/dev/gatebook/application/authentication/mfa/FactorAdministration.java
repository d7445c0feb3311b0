package dev.gatebook.application.authentication.mfa;

import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.application.directory.factor.FactorView;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.PrivilegeEscalationCheck;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.factor.FactorSet;
import dev.gatebook.domain.directory.factor.FactorUse;
import dev.gatebook.domain.directory.factor.RemoveFactor;
import dev.gatebook.domain.directory.factor.RemovedFactors;
import dev.gatebook.domain.directory.factor.ResetFactors;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Changes a user's factors. Users need step-up for their own, whichever route they take, and a back end the right to take the account over. */
@ApplicationService
public final class FactorAdministration {
    static final Refusal WRONG_CODE = new Refusal(
                    Refusal.Kind.INVALID, SignInFailure.INVALID_CODE.value(), "That code is not right.", "code")
            .shownAs(Text.of("refusal.wrong_code"));

    private final Ledger ledger;
    private final PrivilegeEscalationCheck escalationCheck;
    private final Enrolments enrolments;
    private final BackupCodes backupCodes;
    private final SessionEnding sessions;
    private final MailQueue mail;
    private final Clock clock;

    public FactorAdministration(
            Ledger ledger,
            PrivilegeEscalationCheck escalationCheck,
            Enrolments enrolments,
            BackupCodes backupCodes,
            SessionEnding sessions,
            MailQueue mail,
            Clock clock) {
        this.ledger = ledger;
        this.escalationCheck = escalationCheck;
        this.enrolments = enrolments;
        this.backupCodes = backupCodes;
        this.sessions = sessions;
        this.mail = mail;
        this.clock = clock;
    }

    public Mono<Enrolments.Begun> begin(RequestContext context, UserId user, Enrolments.FactorRequest wanted) {
        return permitted(context, user).flatMap(account -> {
            if (context.caller().is(user)) {
                requireSecond(account, wanted.kind());
            }
            return enrolments.begin(context, account, wanted);
        });
    }

    public Mono<FactorView> confirm(RequestContext context, UserId user, FactorId id, FactorResponse answer) {
        return permitted(context, user)
                .then(pending(context, user, id))
                .switchIfEmpty(Mono.error(Enrolments.NOT_PENDING))
                .flatMap(factor -> confirm(context, user, factor.kind(), id, answer));
    }

    public Mono<FactorView> confirm(
            RequestContext context, UserId user, FactorKind kind, @Nullable FactorId id, FactorResponse answer) {
        return permitted(context, user)
                .flatMap(account -> ledger.write(context.origin(), transaction -> {
                    requireStillSignedIn(transaction, context, user);
                    boolean mayAdd = account.hasFactor() || !context.caller().is(user);
                    return Optional.ofNullable(enrolments.confirm(
                                    transaction, context.tenant(), account, kind, id, answer, mayAdd))
                            .map(factor -> FactorView.of(
                                    account, factor, FactorView.Status.ACTIVE, new FactorUse(clock.instant(), 0)));
                }))
                .flatMap(Mono::justOrEmpty)
                .switchIfEmpty(Mono.error(WRONG_CODE));
    }

    /** What an enrolment has shown, for a page that has to ask once more. */
    public Mono<Enrolments.Begun> resume(RequestContext context, UserId user, FactorKind kind, FactorId id) {
        return permitted(context, user).flatMap(account -> enrolments.resume(context.tenant(), account, kind, id));
    }

    /** A pending factor can be removed too. */
    public Mono<Void> remove(RequestContext context, UserId user, FactorId id) {
        TenantContext tenant = context.tenant();
        return permitted(context, user).flatMap(account -> {
            if (account.factors().all().stream().noneMatch(factor -> factor.id().equals(id))) {
                return pending(context, user, id)
                        .switchIfEmpty(Mono.error(FactorSet.NOT_FOUND))
                        .flatMap(factor -> ledger.run(
                                context.origin(), transaction -> Enrolments.cancel(transaction, user, factor.kind())));
            }
            return ledger.run(context.origin(), transaction -> {
                requireStillSignedIn(transaction, context, user);
                RemovedFactors gone = transaction.decide(
                        new RemoveFactor(user, id, tenant.settings().flag(Setting.MFA_REQUIRED)));
                Enrolments.forgetSome(transaction, user, gone.factors());
                mail.post(
                        transaction,
                        tenant,
                        Owner.user(user),
                        account.profile().email(),
                        MessageText.factorRemoved(tenant.name()));
            });
        });
    }

    public Mono<BackupCodes.Generated> generateBackupCodes(RequestContext context, UserId user) {
        return permitted(context, user)
                .filter(Account::hasFactor)
                .switchIfEmpty(Mono.error(FactorSet.NONE))
                .flatMap(account -> ledger.write(context.origin(), transaction -> {
                    requireStillSignedIn(transaction, context, user);
                    return backupCodes.replace(transaction, context.tenant(), user);
                }));
    }

    /** For someone who has lost their factor, perhaps with a device that is signed in. So it ends their sessions too. */
    public Mono<Void> reset(RequestContext context, UserId user) {
        return permitted(context, user)
                .flatMap(account ->
                        sessions.revokeAllAndThen(context.origin(), context.tenantId(), user, null, transaction -> {
                            Enrolments.forget(
                                    transaction,
                                    user,
                                    transaction.decide(new ResetFactors(user)).factors());
                            Lockout.SECOND_STEP.lift(transaction, user);
                            Links.cancel(transaction, user, Links.Purpose.RESET_PASSWORD);
                            mail.post(
                                    transaction,
                                    context.tenant(),
                                    Owner.user(user),
                                    account.profile().email(),
                                    MessageText.factorRemoved(context.tenant().name()));
                            return true;
                        }))
                .then();
    }

    private Mono<Factor> pending(RequestContext context, UserId user, FactorId id) {
        return enrolments
                .pending(context.tenant(), user)
                .filter(factor -> factor.id().equals(id))
                .next();
    }

    private Mono<Account> permitted(RequestContext context, UserId user) {
        context.request().report().concernedPerson().set(Owner.user(user));
        return context.caller().is(user) ? escalationCheck.own(context) : escalationCheck.of(context, user);
    }

    /** Someone whose only way in is a code to one contact would be locked out by a factor that goes the same way. */
    private static void requireSecond(Account account, FactorKind kind) {
        Profile profile = account.profile();
        boolean sameWay = (kind == FactorKind.SMS && profile.email() == null)
                || (kind == FactorKind.EMAIL_OTP && profile.phone() == null);
        if (sameWay && account.password() == null && !account.hasFactor()) {
            throw Refusal.conflict(
                    "factor_not_available",
                    "This account signs in by that same channel, so it needs another kind of factor first.");
        }
    }

    /** A reset that has just ended the caller's session must also stop this request. */
    private static void requireStillSignedIn(LedgerTransaction transaction, RequestContext context, UserId user) {
        transaction.require(new UserPrecondition.TakesTurn(user), User.NOT_FOUND);
        if (context.caller().is(user)) {
            transaction.require(
                    new SessionPrecondition.NotRevoked(
                            context.caller().requireUser().sessionId()),
                    Session.ENDED);
        }
    }
}
