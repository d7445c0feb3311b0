package dev.gatebook.application.authentication.passwordless;

import dev.gatebook.application.authentication.registration.SelfSignUp;
import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.user.ProveContact;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Actor;
import java.time.Clock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Signs in whoever has shown that they read an address, and makes their account if there is none. */
@ApplicationService
final class ContactSignIn {
    private final Ledger ledger;
    private final EffectiveScopes effectiveScopes;
    private final UserRegistration registration;
    private final SessionEnding sessions;
    private final SignIn signIn;
    private final Clock clock;

    ContactSignIn(
            Ledger ledger,
            EffectiveScopes effectiveScopes,
            UserRegistration registration,
            SessionEnding sessions,
            SignIn signIn,
            Clock clock) {
        this.ledger = ledger;
        this.effectiveScopes = effectiveScopes;
        this.registration = registration;
        this.sessions = sessions;
        this.signIn = signIn;
        this.clock = clock;
    }

    /** The first part of the write. It spends the link or code, or else answers with the failure. */
    @FunctionalInterface
    interface Redemption {
        SignInOutcome.@Nullable Failed in(LedgerTransaction transaction);
    }

    /**
     * An unverified address may have been signed up by someone else, so their password and sessions go. Where the account
     * has a factor, the address counts as proved only with that: a mailbox alone never takes a factor's place.
     */
    Mono<SignInOutcome> enter(
            SignInContext signInContext,
            Identifier contact,
            @Nullable Account account,
            Authentication.Method method,
            Redemption redemption) {
        Origin origin = signInContext.context().origin();
        ProvenFactors provenFactors =
                new ProvenFactors(Authentication.through(contact.channel(), method, clock.instant()), contact);
        if (account == null) {
            return signUp(signInContext, contact, provenFactors, redemption);
        }
        if (!account.opensBy(contact)) {
            return ledger.write(
                    origin,
                    transaction -> after(
                            redemption,
                            transaction,
                            () -> ClaimedIdentity.of(signInContext, account)
                                    .fail(transaction, SignInFailure.CONTACT_NOT_VERIFIED)));
        }
        return effectiveScopes.scopesOf(signInContext.tenant().id(), account).flatMap(held -> {
            if (account.hasVerified(contact) || account.hasFactor() || !account.isActive()) {
                return ledger.write(
                        origin,
                        transaction -> after(
                                redemption,
                                transaction,
                                () -> signIn.admit(
                                        transaction, signInContext, new ResourceOwner(account, held), provenFactors)));
            }
            return reclaim(signInContext, contact, new ResourceOwner(account, held), provenFactors, redemption);
        });
    }

    private static SignInOutcome after(
            Redemption redemption, LedgerTransaction transaction, Supplier<SignInOutcome> next) {
        SignInOutcome failed = redemption.in(transaction);
        return failed != null ? failed : next.get();
    }

    private Mono<SignInOutcome> signUp(
            SignInContext signInContext, Identifier contact, ProvenFactors provenFactors, Redemption redemption) {
        Origin origin = signInContext.context().origin();
        SelfSignUp.requireOpen(signInContext.tenant());
        UserRegistration.Draft draft = registration.ofContact(contact);
        return ledger.write(
                origin,
                transaction -> after(redemption, transaction, () -> {
                    Account made = registration.register(
                            transaction.as(Actor.user(draft.id())), signInContext, draft, UserSource.PASSWORDLESS);
                    return signIn.admitChanged(
                            transaction,
                            signInContext.withOptions(signInContext.options().ofNewUser()),
                            ResourceOwner.plain(made),
                            provenFactors);
                }));
    }

    /** The reader of an unverified address takes its account from whoever signed it up. */
    private Mono<SignInOutcome> reclaim(
            SignInContext signInContext,
            Identifier contact,
            ResourceOwner owner,
            ProvenFactors provenFactors,
            Redemption redemption) {
        Origin origin = signInContext.context().origin();
        Account account = owner.account();
        return sessions.revokeAllIf(
                origin,
                signInContext.tenant().id(),
                account.id(),
                (transaction, revoke) -> after(redemption, transaction, () -> {
                    revoke.run();
                    transaction
                            .as(Actor.user(account.id()))
                            .decide(new ProveContact(account.id(), contact, false))
                            .dropped()
                            .forEach(transaction.vault()::destroy);
                    Links.cancel(transaction, account.id(), Links.Purpose.RESET_PASSWORD);
                    return signIn.admitChanged(
                            transaction,
                            signInContext,
                            new ResourceOwner(account.withVerified(contact).with(null), owner.held()),
                            provenFactors);
                }));
    }
}
