package dev.gatebook.application.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A password sign-in that names no tenant, and is tried in each that may have the account. */
@ApplicationService
public final class CentralLogin {
    private static final Refusal SEVERAL =
            Refusal.conflict("tenant_required", "These credentials fit several tenants. Send a tenant_slug.");

    private final Ledger ledger;
    private final PasswordSignIn signIn;
    private final PasswordThrottle throttle;
    private final PasswordCheck passwords;
    private final PasswordDecision decision;
    private final Clock clock;

    CentralLogin(
            Ledger ledger,
            PasswordSignIn signIn,
            PasswordThrottle throttle,
            PasswordCheck passwords,
            PasswordDecision decision,
            Clock clock) {
        this.ledger = ledger;
        this.signIn = signIn;
        this.throttle = throttle;
        this.passwords = passwords;
        this.decision = decision;
        this.clock = clock;
    }

    /**
     * A failure is counted, in each tenant, only if the password fits in none. A tenant that refuses the request is left
     * out, since its refusal would tell that it has the account. Empty if all do.
     */
    public Mono<SignInOutcome> attempt(List<SignInContext> candidates, SignInAttempt attempt) {
        return Flux.fromIterable(candidates)
                .concatMap(signInContext -> signIn.check(signInContext, attempt, false)
                        .onErrorComplete(failure -> failure instanceof Refusal && !Refusal.isOutage(failure)))
                .concatMap(this::unlessProbed)
                .collectList()
                .flatMap(all -> fitting(all)
                        .delayUntil(fitting -> noteMisses(all, fitting))
                        .flatMap(fitting ->
                                fitting.size() > 1 ? Mono.error(SEVERAL) : settle(fitting.isEmpty() ? all : fitting)));
    }

    /** Does the work of a wrong password for a name that no tenant knows. The name is not recorded, since no erasure would find it. */
    public Mono<SignInOutcome> failUnknown(SignInContext signInContext, SignInAttempt attempt) {
        Identifier hashed = new Identifier(
                signInContext.tenant().fingerprints().of(attempt.identifier()).value());
        ClaimedIdentity claimed = new ClaimedIdentity(signInContext, hashed, null);
        return throttle.admitUnnamed(signInContext.context())
                .then(passwords.of(signInContext.tenant().id(), null, attempt.password()))
                .map(result -> new CheckedPassword(claimed, null, attempt.password(), result))
                .flatMap(checked -> ledger.write(
                        checked.origin(), transaction -> decision.decide(transaction, checked, PostSignInRouter.NONE)));
    }

    private Mono<CheckedPassword> unlessProbed(CheckedPassword checked) {
        return ledger.write(
                checked.origin(),
                transaction -> CentralLoginFailures.bar(transaction, checked.claimed()) ? checked.asWrong() : checked);
    }

    private Mono<List<CheckedPassword>> fitting(List<CheckedPassword> all) {
        return Flux.fromIterable(all)
                .filter(checked -> checked.result().proven())
                .filterWhen(checked -> ledger.write(
                        checked.origin(),
                        transaction -> !Lockout.FIRST_STEP.holds(transaction, checked.claimed(), clock.instant())))
                .collectList();
    }

    private Flux<Void> noteMisses(List<CheckedPassword> all, List<CheckedPassword> fitting) {
        return Flux.fromIterable(all)
                .filter(checked -> fitting.size() == 1 && !fitting.contains(checked))
                .concatMap(missed -> ledger.run(
                        missed.origin(),
                        transaction -> CentralLoginFailures.note(
                                transaction,
                                missed.claimed(),
                                requireNonNull(
                                        requireNonNull(fitting.get(0).account()).passwordHash()),
                                clock.instant())));
    }

    private Mono<SignInOutcome> settle(List<CheckedPassword> checks) {
        return Flux.fromIterable(checks)
                .concatMap(checked -> signIn.settle(checked, PostSignInRouter.NONE))
                .reduce((first, later) -> later instanceof SignInOutcome.Started ? later : first);
    }
}
