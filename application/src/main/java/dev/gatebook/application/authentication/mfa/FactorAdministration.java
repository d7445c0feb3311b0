package dev.gatebook.application.authentication.mfa;

import dev.gatebook.application.authentication.session.SessionEnding;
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
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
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
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Changes a user's factors. Users need step-up for their own, whichever route they take, and a back end the right to take the account over. */
public final class FactorAdministration {
    static final Refusal WRONG_CODE =
            new Refusal(Refusal.Kind.INVALID, SignInFailure.INVALID_CODE.value(), "That code is not right.", "code");

    private final Ledger ledger;
    private final PrivilegeEscalationCheck takeover;
    private final Enrolments enrolments;
    private final BackupCodes backupCodes;
    private final SessionEnding sessions;
    private final MailQueue mail;
    private final Clock clock;

    public FactorAdministration(
            Ledger ledger,
            PrivilegeEscalationCheck takeover,
            Enrolments enrolments,
            BackupCodes backupCodes,
            SessionEnding sessions,
            MailQueue mail,
            Clock clock) {
        this.ledger = ledger;
        this.takeover = takeover;
        this.enrolments = enrolments;
        this.backupCodes = backupCodes;
        this.sessions = sessions;
        this.mail = mail;
        this.clock = clock;
    }

    public Mono<Enrolments.Begun> begin(RequestContext call, UserId user, Enrolments.Wanted wanted) {
        return permitted(call, user).flatMap(account -> {
            if (call.caller().is(user)) {
                requireSecond(account, wanted.kind());
            }
            return enrolments.begin(call, account, wanted);
        });
    }

    public Mono<FactorView> confirm(RequestContext call, UserId user, FactorId id, FactorResponse answer) {
        return permitted(call, user)
                .then(pending(call, user, id))
                .switchIfEmpty(Mono.error(Enrolments.NOT_PENDING))
                .flatMap(factor -> confirm(call, user, factor.kind(), id, answer));
    }

    public Mono<FactorView> confirm(
            RequestContext call, UserId user, FactorKind kind, @Nullable FactorId id, FactorResponse answer) {
        return permitted(call, user)
                .flatMap(account -> ledger.write(call.origin(), write -> {
                    guard(write, call, user);
                    boolean mayAdd = account.hasFactor() || !call.caller().is(user);
                    return Optional.ofNullable(
                                    enrolments.confirm(write, call.tenant(), account, kind, id, answer, mayAdd))
                            .map(factor -> FactorView.of(
                                    account, factor, FactorView.Status.ACTIVE, new FactorUse(clock.instant(), 0)));
                }))
                .flatMap(Mono::justOrEmpty)
                .switchIfEmpty(Mono.error(WRONG_CODE));
    }

    /** What an enrolment has shown, for a page that has to ask once more. */
    public Mono<Enrolments.Begun> resume(RequestContext call, UserId user, FactorKind kind, FactorId id) {
        return permitted(call, user).flatMap(account -> enrolments.resume(call.tenant(), account, kind, id));
    }

    /** A pending factor can be removed too. */
    public Mono<Void> remove(RequestContext call, UserId user, FactorId id) {
        TenantContext tenant = call.tenant();
        return permitted(call, user).flatMap(account -> {
            if (account.factors().all().stream().noneMatch(factor -> factor.id().equals(id))) {
                return pending(call, user, id)
                        .switchIfEmpty(Mono.error(FactorSet.NOT_FOUND))
                        .flatMap(factor ->
                                ledger.run(call.origin(), write -> Enrolments.cancel(write, user, factor.kind())));
            }
            return ledger.run(call.origin(), write -> {
                guard(write, call, user);
                RemovedFactors gone = write.decide(
                        new RemoveFactor(user, id, tenant.settings().flag(Setting.MFA_REQUIRED)));
                Enrolments.forgetSome(write, user, gone.factors());
                mail.post(
                        write,
                        tenant,
                        Owner.user(user),
                        account.profile().email(),
                        MessageText.factorRemoved(tenant.name()));
            });
        });
    }

    public Mono<BackupCodes.Generated> generateBackupCodes(RequestContext call, UserId user) {
        return permitted(call, user)
                .filter(Account::hasFactor)
                .switchIfEmpty(Mono.error(FactorSet.NONE))
                .flatMap(account -> ledger.write(call.origin(), write -> {
                    guard(write, call, user);
                    return backupCodes.replace(write, call.tenant(), user);
                }));
    }

    /** For someone who has lost their factor, perhaps with a device that is signed in. So it ends their sessions too. */
    public Mono<Void> reset(RequestContext call, UserId user) {
        return permitted(call, user)
                .flatMap(account -> sessions.revokeAllAndThen(call.origin(), call.tenantId(), user, null, write -> {
                    Enrolments.forget(
                            write, user, write.decide(new ResetFactors(user)).factors());
                    Lockout.SECOND_STEP.lift(write, user);
                    Links.cancel(write, user, Links.Purpose.RESET_PASSWORD);
                    mail.post(
                            write,
                            call.tenant(),
                            Owner.user(user),
                            account.profile().email(),
                            MessageText.factorRemoved(call.tenant().name()));
                    return true;
                }))
                .then();
    }

    private Mono<Factor> pending(RequestContext call, UserId user, FactorId id) {
        return enrolments
                .pending(call.tenant(), user)
                .filter(factor -> factor.id().equals(id))
                .next();
    }

    private Mono<Account> permitted(RequestContext call, UserId user) {
        call.request().concerns(Owner.user(user));
        return call.caller().is(user) ? takeover.own(call) : takeover.of(call, user);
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
    private static void guard(LedgerTransaction write, RequestContext call, UserId user) {
        write.require(Precondition.Kind.USER_TAKEN_UP.of(user), User.NOT_FOUND);
        if (call.caller().is(user)) {
            write.require(
                    Precondition.Kind.SESSION_NOT_REVOKED.of(
                            call.caller().requireUser().sessionId()),
                    Session.ENDED);
        }
    }
}
