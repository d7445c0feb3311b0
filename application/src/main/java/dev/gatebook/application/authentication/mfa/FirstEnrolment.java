package dev.gatebook.application.authentication.mfa;

import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.signin.Challenge;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.Optional;
import reactor.core.publisher.Mono;

/** Enrols the factor that a sign-in or a step-up lacks. It never adds to an account that has one. */
@ApplicationService
public final class FirstEnrolment {
    private final Ledger ledger;
    private final Enrolments enrolments;
    private final BackupCodes backupCodes;

    public FirstEnrolment(Ledger ledger, Enrolments enrolments, BackupCodes backupCodes) {
        this.ledger = ledger;
        this.enrolments = enrolments;
        this.backupCodes = backupCodes;
    }

    public static List<FactorKind> kindsFor(MfaAttempt attempt) {
        if (!attempt.challenge().enrols() || attempt.account().hasFactor()) {
            throw Challenges.INVALID;
        }
        return FactorKind.ENROLLABLE.stream()
                .filter(attempt.challenge()::admits)
                .filter(kind -> kind != FactorKind.EMAIL_OTP
                        || attempt.account().profile().email() != null)
                .toList();
    }

    public Mono<Enrolments.Begun> begin(MfaAttempt attempt, Enrolments.FactorRequest wanted) {
        return enrolments.begin(
                attempt.signInContext().context(),
                attempt.account(),
                new Enrolments.FactorRequest(offered(attempt, wanted.kind()), wanted.name(), wanted.phoneNumber()));
    }

    public Mono<Enrolments.Begun> resume(MfaAttempt attempt, FactorKind kind, FactorId id) {
        return enrolments.resume(attempt.signInContext().tenant(), attempt.account(), offered(attempt, kind), id);
    }

    /** Where the surface allows it the attempt goes on from here. Otherwise it ends, and its user signs in again. */
    public Mono<BackupCodes.Generated> confirm(
            MfaAttempt attempt, FactorKind kind, FactorId id, FactorResponse answer) {
        TenantContext tenant = attempt.signInContext().tenant();
        Account account = attempt.account();
        return ledger.write(attempt.signInContext().context().origin().as(Actor.user(account.id())), transaction -> {
                    Challenge challenge = attempt.reread(transaction);
                    Factor factor =
                            enrolments.confirm(transaction, tenant, account, offered(attempt, kind), id, answer, false);
                    if (factor == null) {
                        return Optional.<BackupCodes.Generated>empty();
                    }
                    requireFirstStepHolds(transaction, challenge);
                    if (attempt.signInContext().policy().enrolsInAttempt()) {
                        attempt.keep(transaction, challenge.after(challenge.budget(), null, factor.id()));
                    } else {
                        attempt.end(transaction);
                    }
                    return Optional.of(backupCodes.replace(transaction, tenant, account.id()));
                })
                .flatMap(Mono::justOrEmpty)
                .switchIfEmpty(Mono.error(FactorAdministration.WRONG_CODE));
    }

    /** Whoever has just lost the password or the session leaves no factor behind. */
    private static void requireFirstStepHolds(LedgerTransaction transaction, Challenge challenge) {
        transaction.require(new UserPrecondition.TakesTurn(challenge.userId()), Challenges.INVALID);
        transaction.require(new UserPrecondition.Active(challenge.userId()), User.DISABLED);
        if (challenge.password() != null) {
            transaction.require(
                    new UserPrecondition.PasswordIs(challenge.userId(), challenge.password()), Challenges.INVALID);
        }
        if (challenge.raises() != null) {
            transaction.require(new SessionPrecondition.Active(challenge.raises()), Challenges.INVALID);
        }
    }

    private static FactorKind offered(MfaAttempt attempt, FactorKind kind) {
        if (!kindsFor(attempt).contains(kind)) {
            throw Refusal.malformed("factor_not_available", "This attempt cannot enrol that kind of factor.");
        }
        return kind;
    }
}
