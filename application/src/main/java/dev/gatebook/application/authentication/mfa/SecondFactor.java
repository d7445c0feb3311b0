package dev.gatebook.application.authentication.mfa;

import dev.gatebook.application.authentication.signin.Challenge;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.RecoveredPassword;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.factor.FactorCheck;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.application.directory.factor.Passkeys;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.directory.message.CodeTemplate;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.mfa.MfaFailed;
import dev.gatebook.domain.authentication.mfa.MfaSucceeded;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.user.ProveContact;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Sends a challenge's code, and takes its answer. Each try moves the challenge's count and the account's in one write. */
@ApplicationService
public final class SecondFactor {
    private static final Refusal NO_SUCH_FACTOR =
            Refusal.malformed("factor_not_available", "This attempt cannot use that factor.");

    /** A factor is named by its id, its kind or both. */
    public record Chosen(@Nullable FactorId id, @Nullable FactorKind kind) {}

    /** The options are for a passkey. */
    public record Prompt(Factor factor, @Nullable Map<String, Object> options, Instant expiresAt) {}

    private final Ledger ledger;
    private final FactorCheck check;
    private final Passkeys passkeys;
    private final CodeMessages codes;
    private final RateLimits limits;
    private final SignIn signIn;
    private final StepUp stepUp;
    private final Clock clock;

    public SecondFactor(
            Ledger ledger,
            FactorCheck check,
            Passkeys passkeys,
            CodeMessages codes,
            RateLimits limits,
            SignIn signIn,
            StepUp stepUp,
            Clock clock) {
        this.ledger = ledger;
        this.check = check;
        this.passkeys = passkeys;
        this.codes = codes;
        this.limits = limits;
        this.signIn = signIn;
        this.stepUp = stepUp;
        this.clock = clock;
    }

    /** What to ask the person for. It sends nothing. */
    public Prompt prompt(MfaAttempt attempt, Chosen chosen) {
        TenantContext tenant = attempt.signInContext().tenant();
        Factor factor = candidates(attempt, chosen).get(0);
        return new Prompt(
                factor,
                factor.kind() == FactorKind.WEBAUTHN
                        ? passkeys.requestOptions(
                                Passkeys.RelyingParty.of(tenant),
                                FactorCheck.challengeOf(tenant, attempt.id()),
                                attempt.account().factors().passkeys())
                        : null,
                attempt.challenge().expiresAt());
    }

    /** The prompt, after sending the factor's code if it has one. */
    public Mono<Prompt> begin(MfaAttempt attempt, Chosen chosen) {
        Prompt prompt = prompt(attempt, chosen);
        Identifier to = prompt.factor().sentTo();
        if (to == null) {
            return Mono.just(prompt);
        }
        RequestContext context = attempt.signInContext().context();
        TenantContext tenant = context.tenant();
        // Asking too soon must not use up the contact's messages.
        attempt.challenge().budget().afterSending(tenant.settings(), clock.instant());
        return limits.byAddress(context, null)
                .then(limits.factorCode(context, attempt.account().id(), to))
                .then(ledger.write(context.origin(), transaction -> {
                    Challenge challenge = attempt.reread(transaction);
                    Secret code = codes.newCode(tenant);
                    attempt.keep(
                            transaction,
                            challenge.after(
                                    challenge.budget().afterSending(tenant.settings(), clock.instant()),
                                    new FactorCheck.Sent(
                                            prompt.factor().id(), CodeMessages.fingerprint(tenant, attempt.id(), code)),
                                    null));
                    codes.send(
                            transaction,
                            tenant,
                            Owner.user(challenge.userId()),
                            to,
                            CodeTemplate.DEFAULT,
                            code,
                            challenge.expiresAt());
                    return prompt;
                }));
    }

    public Mono<SignInOutcome> verify(MfaAttempt attempt, Chosen chosen, FactorResponse answer) {
        return verify(attempt, candidates(attempt, chosen), answer);
    }

    /** For a client that does not say which factor its code is from: the one that was sent, or else the user's app. */
    public Mono<SignInOutcome> verifyCode(MfaAttempt attempt, FactorResponse answer) {
        FactorCheck.Sent sent = attempt.challenge().sent();
        List<Factor> possible = attempt.factors().stream()
                .filter(factor -> factor.kind() == FactorKind.TOTP
                        || (sent != null && sent.factorId().equals(factor.id())))
                .toList();
        return possible.isEmpty() ? Mono.error(NO_SUCH_FACTOR) : verify(attempt, possible, answer);
    }

    private Mono<SignInOutcome> verify(MfaAttempt attempt, List<Factor> candidates, FactorResponse answer) {
        RequestContext context = attempt.signInContext().context();
        return limits.byAddress(context, null)
                .then(Mono.zip(
                        check.of(context.tenant(), attempt.account(), candidates, attempt.id(), answer),
                        finishing(attempt)))
                .flatMap(ready -> ledger.write(context.origin(), transaction -> {
                    Challenge challenge = attempt.reread(transaction);
                    SignInOutcome locked = lockOn(transaction, attempt);
                    if (locked != null) {
                        return locked;
                    }
                    Factor proven = ready.getT1().settle(transaction, challenge.sent());
                    if (proven == null) {
                        return miss(transaction, attempt, challenge, candidates.get(0));
                    }
                    Lockout.SECOND_STEP.lift(transaction, challenge.userId());
                    if (challenge.known().provenFactors().authentication().amr().contains(Authentication.Method.PWD)
                            && challenge.raises() == null) {
                        RecoveredPassword.clear(transaction, challenge.userId());
                    }
                    transaction
                            .as(Actor.user(challenge.userId()))
                            .record(new MfaSucceeded(
                                    challenge.userId(), proven.id(), proven.kind(), challenge.surface()));
                    attempt.end(transaction);
                    return ready.getT2().apply(transaction, proven.method());
                }));
    }

    /** Goes on after an enrolment, whose first proof was the second factor. */
    public Mono<SignInOutcome> finishEnrolled(MfaAttempt attempt) {
        return finishing(attempt)
                .flatMap(finish ->
                        ledger.write(attempt.signInContext().context().origin(), transaction -> {
                            FactorId enrolled = attempt.reread(transaction).passedBy();
                            Factor factor = attempt.factors().stream()
                                    .filter(each -> each.id().equals(enrolled))
                                    .findFirst()
                                    .orElseThrow(() -> Challenges.INVALID);
                            transaction.require(
                                    new UserPrecondition.HasFactor(
                                            attempt.account().id(), factor.id()),
                                    Challenges.INVALID);
                            attempt.end(transaction);
                            SignInOutcome locked = lockOn(transaction, attempt);
                            return locked != null ? locked : finish.apply(transaction, factor.method());
                        }));
    }

    private Mono<BiFunction<LedgerTransaction, Authentication.Method, SignInOutcome>> finishing(MfaAttempt attempt) {
        if (attempt.challenge().raises() != null) {
            return stepUp.raising(attempt);
        }
        ProvenFactors first = attempt.challenge().known().provenFactors();
        return Mono.just((transaction, method) -> {
            ResourceOwner owner = attempt.owner();
            if (first.contact() != null) {
                transaction
                        .as(Actor.user(owner.account().id()))
                        .decide(new ProveContact(owner.account().id(), first.contact(), true));
                owner = new ResourceOwner(owner.account().withVerified(first.contact()), owner.held(), owner.claims());
            }
            return signIn.admit(
                    transaction,
                    attempt.signInContext(),
                    owner,
                    ProvenFactors.of(first.authentication().with(method, Authentication.Level.AAL2, clock.instant())));
        });
    }

    /** Wrong passwords stop new sign-ins, and no step-up. */
    private @Nullable SignInOutcome lockOn(LedgerTransaction transaction, MfaAttempt attempt) {
        ClaimedIdentity claimed = ClaimedIdentity.of(attempt.signInContext(), attempt.account());
        return attempt.challenge().raises() == null
                ? Lockout.bar(transaction, claimed, clock.instant())
                : Lockout.SECOND_STEP.refuse(transaction, claimed, clock.instant());
    }

    private SignInOutcome miss(LedgerTransaction transaction, MfaAttempt attempt, Challenge challenge, Factor tried) {
        SignInFailure reason =
                tried.kind() == FactorKind.WEBAUTHN ? SignInFailure.INVALID_PASSKEY : SignInFailure.INVALID_CODE;
        Challenge afterTry = challenge.after(challenge.budget().afterTry(), challenge.sent(), null);
        int left = afterTry.triesLeft(attempt.signInContext());
        // Such a client is told that it has tried too often, so its challenge stays.
        if (left == 0 && !challenge.needsSessionToken(attempt.signInContext().policy())) {
            attempt.end(transaction);
        } else {
            attempt.keep(transaction, afterTry);
        }
        transaction.record(new MfaFailed(challenge.userId(), tried.id(), tried.kind(), reason, challenge.surface()));
        Lockout.SECOND_STEP.count(
                transaction, ClaimedIdentity.of(attempt.signInContext(), attempt.account()), clock.instant());
        return new SignInOutcome.Failed(reason.refusal().carrying("tries_left", left), null);
    }

    /** People mix up their apps, and a passkey names itself in its answer. So one of either kind stands for all of it. */
    private static List<Factor> candidates(MfaAttempt attempt, Chosen chosen) {
        if (chosen.id() == null && chosen.kind() == null) {
            throw Refusal.invalid("factor_id", "or factor_type is required");
        }
        List<Factor> named = attempt.factors().stream()
                .filter(factor -> (chosen.id() == null || chosen.id().equals(factor.id()))
                        && (chosen.kind() == null || chosen.kind() == factor.kind()))
                .toList();
        if (named.isEmpty() || attempt.challenge().enrols()) {
            throw NO_SUCH_FACTOR;
        }
        Stream<Factor> alike = attempt.factors().stream()
                .filter(factor -> factor.kind() == named.get(0).kind() && factor.sentTo() == null);
        return Stream.concat(named.stream(), alike).distinct().toList();
    }
}
