package dev.gatebook.application.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.membership.ResourceOwners;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.protection.breach.Breaches;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.user.PasswordRehashed;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The part of a password sign-in that runs inside its write. */
@ApplicationService
final class PasswordDecision {

    private final RefusalSampling sampling;
    private final ResourceOwners owners;
    private final Breaches breaches;
    private final SignIn signIn;
    private final Clock clock;

    PasswordDecision(RefusalSampling sampling, ResourceOwners owners, Breaches breaches, SignIn signIn, Clock clock) {
        this.sampling = sampling;
        this.owners = owners;
        this.breaches = breaches;
        this.signIn = signIn;
        this.clock = clock;
    }

    /** The router is asked within the write, so that a locked account takes the same time whatever the password. */
    SignInOutcome decide(LedgerTransaction transaction, CheckedPassword checked, PostSignInRouter router) {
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
            signInContext = transaction.await(Mono.defer(() -> router.route(claimed.signInContext(), account)));
            owner = ownerOf(transaction, signInContext, account);
        } catch (Refusal refusal) {
            return deny(transaction, claimed, refusal);
        }
        upgradeHash(transaction, account, checked.result().betterHash());
        Account vetted = breaches.vet(transaction, signInContext.tenant(), owner.account(), checked.password());
        return signIn.admit(
                transaction,
                signInContext,
                new ResourceOwner(vetted, owner.held(), owner.claims()),
                ProvenFactors.of(RecoveredPassword.proofBy(transaction, account, clock.instant())));
    }

    private ResourceOwner ownerOf(LedgerTransaction transaction, SignInContext signInContext, Account account) {
        ActingRole actingRole = signInContext.options().actingRole();
        return actingRole == null
                ? ResourceOwner.plain(account)
                : transaction.await(owners.of(signInContext.tenant(), signInContext.surface(), account, actingRole)
                        .switchIfEmpty(Mono.error(SignInFailure.ACCESS_DENIED.refusal())));
    }

    private static void upgradeHash(LedgerTransaction transaction, Account account, @Nullable Secret better) {
        if (better != null) {
            transaction.vault().replace(requireNonNull(account.passwordHash()), Owner.user(account.id()), better);
            transaction.as(Actor.SYSTEM).record(new PasswordRehashed(account.id()));
        }
    }

    /** A conflict only asks the person to choose, and is no failure. */
    private static SignInOutcome deny(LedgerTransaction transaction, ClaimedIdentity claimed, Refusal refusal) {
        if (Refusal.isOutage(refusal)) {
            throw refusal;
        }
        if (refusal.kind() != Refusal.Kind.CONFLICT) {
            claimed.fail(transaction, SignInFailure.ACCESS_DENIED);
        }
        return new SignInOutcome.Failed(refusal, null);
    }
}
