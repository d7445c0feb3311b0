package dev.gatebook.application.authentication.passwordless;

import dev.gatebook.application.accounts.account.UserRegistration;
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
public final class ContactSignIn {
    private final Ledger ledger;
    private final EffectiveScopes holdings;
    private final UserRegistration registration;
    private final SessionEnding sessions;
    private final SignIn signIn;
    private final Clock clock;

    public ContactSignIn(
            Ledger ledger,
            EffectiveScopes holdings,
            UserRegistration registration,
            SessionEnding sessions,
            SignIn signIn,
            Clock clock) {
        this.ledger = ledger;
        this.holdings = holdings;
        this.registration = registration;
        this.sessions = sessions;
        this.signIn = signIn;
        this.clock = clock;
    }

    /** The first part of the write. It spends the link or code, or else answers with the failure. */
    @FunctionalInterface
    interface Spending {
        SignInOutcome.@Nullable Failed in(LedgerTransaction write);
    }

    /**
     * An unverified address may have been signed up by someone else, so their password and sessions go. Where the account
     * has a factor, the address counts as proved only with that: a mailbox alone never takes a factor's place.
     */
    Mono<SignInOutcome> enter(
            SignInContext door,
            Identifier contact,
            @Nullable Account account,
            Authentication.Method method,
            Spending spending) {
        Origin origin = door.call().origin();
        ProvenFactors evidence =
                new ProvenFactors(Authentication.through(contact.channel(), method, clock.instant()), contact);
        if (account == null) {
            UserRegistration.requireSignUp(door.tenant());
            UserRegistration.Draft draft = registration.ofContact(contact);
            return ledger.write(
                    origin,
                    write -> after(spending, write, () -> {
                        Account made = registration.register(
                                write.as(Actor.user(draft.id())), door, draft, UserSource.PASSWORDLESS);
                        return signIn.admitChanged(
                                write, door.wishing(door.wish().ofNewUser()), ResourceOwner.plain(made), evidence);
                    }));
        }
        if (!account.opensBy(contact)) {
            return ledger.write(
                    origin,
                    write -> after(
                            spending,
                            write,
                            () -> ClaimedIdentity.of(door, account).fail(write, SignInFailure.CONTACT_NOT_VERIFIED)));
        }
        return holdings.scopesOf(door.tenant().id(), account).flatMap(held -> {
            if (account.hasVerified(contact) || account.hasFactor() || !account.isActive()) {
                return ledger.write(
                        origin,
                        write -> after(
                                spending,
                                write,
                                () -> signIn.admit(write, door, new ResourceOwner(account, held), evidence)));
            }
            return sessions.revokeAllIf(
                    origin,
                    door.tenant().id(),
                    account.id(),
                    (write, revoke) -> after(spending, write, () -> {
                        revoke.run();
                        write.as(Actor.user(account.id()))
                                .decide(new ProveContact(account.id(), contact, false))
                                .dropped()
                                .forEach(write::destroy);
                        Links.cancel(write, account.id(), Links.Purpose.RESET_PASSWORD);
                        return signIn.admitChanged(
                                write,
                                door,
                                new ResourceOwner(account.withVerified(contact).with(null), held),
                                evidence);
                    }));
        });
    }

    private static SignInOutcome after(Spending spending, LedgerTransaction write, Supplier<SignInOutcome> next) {
        SignInOutcome failed = spending.in(write);
        return failed != null ? failed : next.get();
    }
}
