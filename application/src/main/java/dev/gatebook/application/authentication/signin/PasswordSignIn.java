package dev.gatebook.application.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.membership.ResourceOwners;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.breach.Breaches;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.protection.screening.FailuresByAddress;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.directory.user.PasswordRehashed;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Finds the account, hashes the password, then settles the attempt in one write that also moves the lockout counter.
 * Parallel guesses therefore settle one after another, and once the limit is reached even the right one is refused.
 * An identifier that names no user takes the same steps.
 */
@ApplicationService
public final class PasswordSignIn {
    private static final Refusal WRONG_CURRENT = new Refusal(
                    Refusal.Kind.FORBIDDEN, "invalid_credentials", "The current password is not right.", "current")
            .shownAs(Text.of("refusal.wrong_current_password"));
    private static final Refusal SEVERAL =
            Refusal.conflict("tenant_required", "These credentials fit several tenants. Send a tenant_slug.");

    private record Checked(
            ClaimedIdentity claimed, @Nullable Account account, Secret password, PasswordCheck.Result result) {}

    private final Ledger ledger;
    private final Users users;
    private final PhoneNumbers phones;
    private final PasswordCheck passwords;
    private final RateLimits limits;
    private final ResourceOwners owners;
    private final SignIn signIn;
    private final Clock clock;
    private final LegacyUserStore legacyStore;
    private final Breaches breaches;
    private final RefusalSampling sampling;
    private final FailuresByAddress failuresByAddress;
    private final Captchas captchas;

    public PasswordSignIn(
            Ledger ledger,
            Users users,
            PhoneNumbers phones,
            PasswordCheck passwords,
            RateLimits limits,
            ResourceOwners owners,
            SignIn signIn,
            Clock clock,
            Captchas captchas,
            FailuresByAddress failuresByAddress,
            RefusalSampling sampling,
            Breaches breaches,
            LegacyUserStore legacyStore) {
        this.ledger = ledger;
        this.users = users;
        this.phones = phones;
        this.passwords = passwords;
        this.limits = limits;
        this.owners = owners;
        this.signIn = signIn;
        this.clock = clock;
        this.captchas = captchas;
        this.failuresByAddress = failuresByAddress;
        this.sampling = sampling;
        this.breaches = breaches;
        this.legacyStore = legacyStore;
    }

    public Mono<SignInOutcome> attempt(SignInContext signInContext, SignInAttempt attempt) {
        return attempt(signInContext, attempt, PostSignInRouter.STRAIGHT);
    }

    public Mono<SignInOutcome> attempt(SignInContext signInContext, SignInAttempt attempt, PostSignInRouter router) {
        return check(signInContext, attempt, true).flatMap(checked -> settle(checked, router));
    }

    /**
     * Tries several tenants. A failure is counted, in each, only if the password fits in none. A tenant that turns the
     * request away is left out, since its refusal would tell that it has the account. Empty if all do.
     */
    public Mono<SignInOutcome> amongst(List<SignInContext> doors, SignInAttempt attempt) {

        return Flux.fromIterable(doors)
                .concatMap(signInContext -> check(signInContext, attempt, false)
                        .onErrorComplete(failure -> failure instanceof Refusal && !Refusal.isOutage(failure)))
                .concatMap(this::unlessProbed)
                .collectList()
                .flatMap(all -> Flux.fromIterable(all)
                        .filter(checked -> checked.result().proven())
                        .filterWhen(checked -> ledger.write(
                                checked.claimed().signInContext().context().origin(),
                                transaction ->
                                        !Lockout.FIRST_STEP.holds(transaction, checked.claimed(), clock.instant())))
                        .collectList()
                        .delayUntil(fitting -> noteMisses(all, fitting))
                        .flatMap(fitting -> fitting.size() > 1
                                ? Mono.error(SEVERAL)
                                : Flux.fromIterable(fitting.isEmpty() ? all : fitting)
                                        .concatMap(checked -> settle(checked, PostSignInRouter.STRAIGHT))
                                        .reduce((first, later) ->
                                                later instanceof SignInOutcome.Started ? later : first)));
    }

    private Mono<Checked> unlessProbed(Checked checked) {
        return ledger.write(
                checked.claimed().signInContext().context().origin(),
                transaction -> CentralLoginFailures.bar(transaction, checked.claimed())
                        ? new Checked(
                                checked.claimed(),
                                checked.account(),
                                checked.password(),
                                new PasswordCheck.Result(false, null))
                        : checked);
    }

    private Flux<Void> noteMisses(List<Checked> all, List<Checked> fitting) {
        return Flux.fromIterable(all)
                .filter(checked -> fitting.size() == 1 && !fitting.contains(checked))
                .concatMap(missed -> ledger.run(
                        missed.claimed().signInContext().context().origin(),
                        transaction -> CentralLoginFailures.note(
                                transaction,
                                missed.claimed(),
                                requireNonNull(
                                        requireNonNull(fitting.get(0).account()).passwordHash()),
                                clock.instant())));
    }

    /** Does the work of a wrong password for a name that no tenant knows. The name is not recorded, since no erasure would find it. */
    public Mono<SignInOutcome> ofNobody(SignInContext signInContext, SignInAttempt attempt) {
        ClaimedIdentity claimed = new ClaimedIdentity(
                signInContext,
                new Identifier(signInContext
                        .tenant()
                        .fingerprints()
                        .of(attempt.identifier())
                        .value()),
                null);
        return passwords
                .requireRoom()
                .then(limits.byAddress(signInContext.context(), null))
                .then(passwords.of(signInContext.tenant().id(), null, attempt.password()))
                .flatMap(result -> ledger.write(
                        signInContext.context().origin(),
                        transaction -> settle(
                                transaction,
                                new Checked(claimed, null, attempt.password(), result),
                                PostSignInRouter.STRAIGHT)));
    }

    /** Has a signed-in user show their password again. A wrong one counts as it does at a sign-in. */
    public Mono<Void> confirm(SignInContext signInContext, Account account, Secret password) {
        PasswordPolicy.requireHashable(password);
        ClaimedIdentity claimed = ClaimedIdentity.of(signInContext, account);
        return passwords
                .requireRoom()
                .then(passwords.of(signInContext.tenant().id(), account, password))
                .flatMap(check -> ledger.write(
                        signInContext.context().origin(),
                        transaction -> Optional.ofNullable(Lockout.settlePassword(
                                transaction, claimed, check.proven(), sampling, clock.instant()))))
                .flatMap(Mono::justOrEmpty)
                .flatMap(failed ->
                        Mono.error(failed.is(SignInFailure.INVALID_CREDENTIALS) ? WRONG_CURRENT : failed.refusal()));
    }

    private Mono<Checked> check(SignInContext signInContext, SignInAttempt attempt, boolean mayMoveIn) {
        Identifier name = phones.normal(signInContext.tenant(), attempt.identifier());
        return passwords
                .requireRoom()
                .then(limits.byAddress(signInContext.context(), name))
                .then(captchas.demand(signInContext.context(), name))
                .then(failuresByAddress.pace(signInContext.context()))
                .then(find(signInContext, name, mayMoveIn ? attempt.password() : null)
                        .singleOptional())
                .flatMap(found -> passwords
                        .of(signInContext.tenant().id(), found.orElse(null), attempt.password())
                        .map(result -> new Checked(
                                new ClaimedIdentity(
                                        signInContext,
                                        name,
                                        found.map(Account::id).orElse(null)),
                                found.orElse(null),
                                attempt.password(),
                                result)));
    }

    /** With the password, an older store is asked about a name that no user has. */
    private Mono<Account> find(SignInContext signInContext, Identifier name, @Nullable Secret password) {
        TenantContext tenant = signInContext.tenant();
        if (name.kind() == Identifier.Kind.USERNAME && !tenant.settings().flag(Setting.USERNAMES)) {
            return Mono.empty();
        }
        Mono<Account> known = Mono.defer(() -> users.accountNamed(tenant.id(), name));
        return password == null || !PublishedFlows.runs(tenant, FlowSlot.USER_LOOKUP)
                ? known
                : known.switchIfEmpty(Mono.defer(() -> legacyStore.moveIn(signInContext, name, password))
                        .then(known));
    }

    private Mono<SignInOutcome> settle(Checked checked, PostSignInRouter router) {
        ClaimedIdentity claimed = checked.claimed();
        return ledger.write(
                        claimed.signInContext().context().origin(), transaction -> settle(transaction, checked, router))
                .delayUntil(outcome -> outcome instanceof SignInOutcome.Failed failed && failed.attempts() != null
                        ? failuresByAddress.missed(claimed.signInContext().context(), claimed.identifier())
                        : Mono.empty());
    }

    /** The usher is asked within the write, so that a locked account takes the same time whatever the password. */
    private SignInOutcome settle(LedgerTransaction transaction, Checked checked, PostSignInRouter router) {
        ClaimedIdentity claimed = checked.claimed();
        SignInOutcome failed =
                Lockout.settlePassword(transaction, claimed, checked.result().proven(), sampling, clock.instant());
        if (failed != null) {
            return failed;
        }
        Account account = requireNonNull(checked.account());
        if (!account.isActive()) {
            return claimed.fail(transaction, SignInFailure.ACCOUNT_DISABLED);
        }
        SignInContext signInContext;
        ResourceOwner owner;
        try {
            signInContext = transaction.await(Mono.defer(() -> router.lead(claimed.signInContext(), account)));
            owner = signInContext.options().portal() == null
                    ? ResourceOwner.plain(account)
                    : transaction.await(owners.of(
                                    signInContext.tenant(),
                                    signInContext.surface(),
                                    account,
                                    signInContext.options().actingRole())
                            .switchIfEmpty(Mono.error(SignInFailure.ACCESS_DENIED.refusal())));
        } catch (Refusal refusal) {
            return turnAway(transaction, claimed, refusal);
        }
        Secret better = checked.result().betterHash();
        if (better != null) {
            transaction.vault().replace(requireNonNull(account.passwordHash()), Owner.user(account.id()), better);
            transaction.as(Actor.SYSTEM).record(new PasswordRehashed(account.id()));
        }
        Account vetted = breaches.vet(transaction, signInContext.tenant(), owner.account(), checked.password());
        return signIn.admit(
                transaction,
                signInContext,
                new ResourceOwner(vetted, owner.held(), owner.claims()),
                ProvenFactors.of(RecoveredPassword.proofBy(transaction, account, clock.instant())));
    }

    /** A conflict only asks the person to choose, and is no failure. */
    private static SignInOutcome turnAway(LedgerTransaction transaction, ClaimedIdentity claimed, Refusal refusal) {
        if (Refusal.isOutage(refusal)) {
            throw refusal;
        }
        if (refusal.kind() != Refusal.Kind.CONFLICT) {
            claimed.fail(transaction, SignInFailure.ACCESS_DENIED);
        }
        return new SignInOutcome.Failed(refusal, null);
    }
}
