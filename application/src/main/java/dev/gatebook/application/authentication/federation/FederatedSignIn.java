package dev.gatebook.application.authentication.federation;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.federation.SsoEvent;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.user.EditUser;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.time.Clock;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Finds, joins or makes the account of someone whom a provider has vouched for, and hands them to the sign-in. */
@ApplicationService
public final class FederatedSignIn {
    /** What the refusal carries when the person must first prove an account: its address. */
    public static final String TO_PROVE = "account_to_prove";

    private final IdentityLinking linking;
    private final Ledger ledger;
    private final PendingFederatedSignIns pendingSignIns;
    private final Users users;
    private final EffectiveScopes effectiveScopes;
    private final UserRegistration registration;
    private final SignIn signIn;
    private final Clock clock;
    private final RateLimits limits;

    FederatedSignIn(
            Ledger ledger,
            PendingFederatedSignIns pendingSignIns,
            Users users,
            EffectiveScopes effectiveScopes,
            UserRegistration registration,
            SignIn signIn,
            Clock clock,
            RateLimits limits,
            IdentityLinking linking) {
        this.linking = linking;
        this.ledger = ledger;
        this.pendingSignIns = pendingSignIns;
        this.users = users;
        this.effectiveScopes = effectiveScopes;
        this.registration = registration;
        this.signIn = signIn;
        this.clock = clock;
        this.limits = limits;
    }

    public Mono<SignInOutcome> enter(SignInContext signInContext, Secret token, @Nullable Secret browser) {
        TenantId tenant = signInContext.tenant().id();
        return limits.byAddress(signInContext.context(), null)
                .then(pendingSignIns.find(signInContext.context(), token, browser))
                .switchIfEmpty(Mono.error(SsoFailure.INVALID_STATE.refusal()))
                .flatMap(pending -> linking.vouchedFor(signInContext, token, pending)
                        .flatMap(found -> linking.holderOf(found)
                                .flatMap(user -> users.require(tenant, user))
                                .flatMap(account -> admit(found, account, false))
                                .switchIfEmpty(Mono.defer(() -> firstSignIn(found))))
                        .onErrorResume(
                                Refusal.class,
                                refusal -> refusal.carried(TO_PROVE) != null
                                        ? Mono.error(refusal)
                                        : pendingSignIns.fail(signInContext.context(), pending.connection(), refusal)))
                .contextWrite(Freshness.uncached());
    }

    /** After a sign-in that was asked for as proof. Nothing is linked if that was to another account, or took too long. */
    public Mono<Void> linkProven(
            SignInContext signInContext, Secret token, @Nullable Secret browser, SessionRecord session) {
        return pendingSignIns
                .find(signInContext.context(), token, browser)
                .flatMap(pending -> linking.vouchedFor(signInContext, token, pending))
                .flatMap(found -> users.require(signInContext.tenant().id(), session.userId())
                        .filter(account -> account.profile().email() != null
                                && account.profile()
                                        .email()
                                        .equals(found.person().email()))
                        .flatMap(account -> ledger.run(
                                signInContext.context().origin().as(Actor.user(account.id())), transaction -> {
                                    transaction.require(new SessionPrecondition.Active(session.id()), Session.ENDED);
                                    complete(transaction, found, account.id(), false);
                                    linking.join(transaction, found, account);
                                })));
    }

    private Mono<SignInOutcome> firstSignIn(VouchedPerson found) {
        Email email = Optional.ofNullable(found.person().email()).orElseThrow(SsoFailure.NO_EMAIL::refusal);
        Refusal prove = Refusal.conflict(
                        "link_required",
                        "An account with this address exists. Sign in to it, and "
                                + found.connection().terms().name() + " will open it from then on.")
                .shownAs(Text.of("refusal.link_required")
                        .with("provider", found.connection().terms().name()))
                .carrying(TO_PROVE, email.value());
        return users.accountNamed(found.signInContext().tenant().id(), email.identifier())
                .flatMap(account -> linking.mayJoin(found, account, email)
                        .flatMap(may -> may ? admit(found, account, true) : Mono.error(prove)))
                .switchIfEmpty(Mono.defer(() -> create(found)));
    }

    private Mono<SignInOutcome> admit(VouchedPerson found, Account account, boolean joins) {
        SignInContext signInContext = found.signInContext();
        return effectiveScopes
                .scopesOf(signInContext.tenant().id(), account)
                .flatMap(held -> ledger.write(signInContext.context().origin(), transaction -> {
                    SignInOutcome.Failed barred = bar(transaction, found, account, held);
                    if (barred != null) {
                        PendingFederatedSignIns.spend(transaction, signInContext.tenant(), found.token());
                        transaction.record(new SsoEvent.Failed(
                                found.connection().id(), barred.refusal().code(), null, account.id()));
                        return barred;
                    }
                    LedgerTransaction asUser = transaction.as(Actor.user(account.id()));
                    complete(asUser, found, account.id(), false);
                    if (joins) {
                        transaction.require(
                                new UserPrecondition.HoldsContact(
                                        account.id(),
                                        requireNonNull(found.person().email())),
                                User.OUTDATED);
                        linking.join(asUser, found, account);
                    } else {
                        transaction.require(
                                new FederationPrecondition.IdentityHeld(
                                        found.identity().key(), account.id()),
                                User.OUTDATED);
                    }
                    if (found.connection().terms().updateUsers()) {
                        asUser.decide(new EditUser(
                                account.id(),
                                found.person().asEdit(found.connection().terms()),
                                null,
                                null,
                                true));
                    }
                    return signIn.admit(transaction, signInContext, new ResourceOwner(account, held), provenFactors());
                }));
    }

    /** Staff come only by invitation. */
    private Mono<SignInOutcome> create(VouchedPerson found) {
        SignInContext signInContext = found.signInContext();
        if (!found.connection().terms().createUsers()
                || signInContext.tenant().slug().equals(Slug.SYSTEM)) {
            throw SsoFailure.NO_ACCOUNT.refusal();
        }
        UserRegistration.Draft draft = registration.ofProfile(
                found.person().fields().check(false), found.person().emailVerified());
        return ledger.write(signInContext.context().origin().as(Actor.user(draft.id())), transaction -> {
            Account account = registration.register(transaction, signInContext, draft, UserSource.FEDERATION);
            IdentityLinking.link(transaction, found, account.id());
            registration.welcome(transaction, signInContext.tenant(), draft);
            complete(transaction, found, account.id(), true);
            return signIn.admitChanged(transaction, signInContext, ResourceOwner.plain(account), provenFactors());
        });
    }

    private static void complete(LedgerTransaction transaction, VouchedPerson found, UserId user, boolean newUser) {
        PendingFederatedSignIns.spend(transaction, found.signInContext().tenant(), found.token());
        transaction.require(
                new FederationPrecondition.Enabled(found.connection().id()), SsoFailure.CONNECTION_DISABLED.refusal());
        transaction.record(new SsoEvent.Completed(
                found.connection().id(), user, found.signInContext().client().id(), newUser));
    }

    /** The provider's account usually opens the mailbox too, so a mailed code is no second factor after it. */
    private ProvenFactors provenFactors() {
        return ProvenFactors.of(
                Authentication.through(ContactChannel.EMAIL, Authentication.Method.FED, clock.instant()));
    }

    /** The refusal, with its entry recorded, if this account may not sign in through the connection now. */
    private SignInOutcome.@Nullable Failed bar(
            LedgerTransaction transaction, VouchedPerson found, Account account, Collection<Scope> held) {
        ClaimedIdentity claimed = ClaimedIdentity.of(found.signInContext(), account);
        SignInOutcome.Failed barred = account.isActive()
                ? Lockout.bar(transaction, claimed, clock.instant())
                : claimed.fail(transaction, SignInFailure.ACCOUNT_DISABLED);
        if (barred == null
                && found.connection().terms().isUnendorsed()
                && (account.operator() || held.stream().anyMatch(BuiltInScopes::isManagement))) {
            // Whoever added the connection would gain these scopes.
            barred = claimed.fail(transaction, SignInFailure.ACCESS_DENIED);
        }
        return barred;
    }
}
