package dev.gatebook.application.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.limit.RateLimits;
import dev.gatebook.application.link.Links;
import dev.gatebook.application.session.SessionEnding;
import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.application.session.SessionTicket;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.application.token.FirstTokens;
import dev.gatebook.application.token.Issuance;
import dev.gatebook.application.user.Account;
import dev.gatebook.application.user.Users;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.session.SessionLimits;
import dev.gatebook.domain.session.SessionState;
import dev.gatebook.domain.session.StartSession;
import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.signin.SignInFailure;
import dev.gatebook.domain.user.Identifier;
import dev.gatebook.domain.user.PasswordPolicy;
import dev.gatebook.domain.user.PasswordRehashed;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Finds the account, hashes the password, then settles the attempt in one write that also moves the lockout counter.
 * Parallel guesses therefore settle one after another, and once the limit is reached even the right one is refused. An
 * identifier that names no user takes the same steps.
 */
public final class SignIn {
    private static final Refusal WRONG_CURRENT =
            new Refusal(Refusal.Kind.FORBIDDEN, "invalid_credentials", "The current password is not right.", "current");

    private final Ledger ledger;
    private final Users users;
    private final PasswordCheck passwords;
    private final RateLimits limits;
    private final Links links;
    private final FirstTokens tokens;
    private final Mint mint;
    private final Clock clock;

    public SignIn(
            Ledger ledger,
            Users users,
            PasswordCheck passwords,
            RateLimits limits,
            Links links,
            FirstTokens tokens,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.passwords = passwords;
        this.limits = limits;
        this.links = links;
        this.tokens = tokens;
        this.mint = mint;
        this.clock = clock;
    }

    public Mono<SignInOutcome> withPassword(Door door, SignInAttempt attempt) {
        return limits.byAddress(door.call(), attempt.identifier())
                .then(find(door.tenant(), attempt.identifier()).singleOptional())
                .flatMap(found -> {
                    Account account = found.orElse(null);
                    Claim claim = new Claim(door, attempt.identifier(), account == null ? null : account.id());
                    return passwords
                            .of(door.tenant().id(), account, attempt.password())
                            .flatMap(check -> ledger.write(door.call().origin(), write -> {
                                SignInOutcome failed = Lockout.settle(write, claim, check.proven(), clock.instant());
                                return failed != null ? failed : admit(write, claim, requireNonNull(account), check);
                            }));
                });
    }

    /** For an active user whose password this very write has set, at their own wish. */
    public SignInOutcome withNewPassword(Write write, Door door, UserId user, Identifier name) {
        Claim claim = new Claim(door, name, user);
        return needsSecondFactor(door)
                ? claim.fail(write, SignInFailure.MFA_ENROLLMENT_REQUIRED)
                : startSession(write, door, user);
    }

    /** Has a signed-in user show their password again. A wrong one counts as it does at a sign-in. */
    public Mono<Void> confirm(Door door, Account account, Secret password) {
        PasswordPolicy.requireHashable(password);
        Claim claim = new Claim(door, account.name(), account.id());
        return passwords
                .of(door.tenant().id(), account, password)
                .flatMap(check -> ledger.write(
                        door.call().origin(),
                        write -> Optional.ofNullable(Lockout.settle(write, claim, check.proven(), clock.instant()))))
                .flatMap(Mono::justOrEmpty)
                .flatMap(failed -> Mono.error(
                        failed.reason() == SignInFailure.INVALID_CREDENTIALS ? WRONG_CURRENT : failed.refusal()));
    }

    private Mono<Account> find(TenantContext tenant, Identifier identifier) {
        boolean usable = identifier.kind() != Identifier.Kind.USERNAME
                || tenant.settings().flag(Setting.USERNAMES);
        return usable ? users.accountNamed(tenant.id(), identifier) : Mono.empty();
    }

    /** The password is right. */
    private SignInOutcome admit(Write write, Claim claim, Account account, PasswordCheck.Result check) {
        Door door = claim.door();
        if (!account.isActive()) {
            return claim.fail(write, SignInFailure.ACCOUNT_DISABLED);
        }
        if (needsSecondFactor(door)) {
            return claim.fail(write, SignInFailure.MFA_ENROLLMENT_REQUIRED);
        }
        Account.Password password = requireNonNull(account.password());
        write.require(Guard.Kind.USER_TAKEN_UP.of(account.id()), SignInFailure.INVALID_CREDENTIALS.refusal());
        write.require(Guard.Kind.USER_ACTIVE.of(account.id()), SignInFailure.ACCOUNT_DISABLED.refusal());
        write.require(
                Guard.Kind.PASSWORD_CURRENT.of(account.id(), password.hash()),
                SignInFailure.INVALID_CREDENTIALS.refusal());
        if (password.mustBeReset()
                || PasswordPolicy.of(door.tenant().settings()).hasExpired(password.setAt(), clock.instant())) {
            return new SignInOutcome.Failed(
                    claim.fail(write, SignInFailure.PASSWORD_CHANGE_REQUIRED).reason(),
                    links.issue(write, door.tenant(), Links.Purpose.RESET_PASSWORD, account.id(), null)
                            .token());
        }
        write.require(Guard.Kind.PASSWORD_SERVES.of(account.id()), SignInFailure.PASSWORD_CHANGE_REQUIRED.refusal());
        if (check.betterHash() != null) {
            write.replace(password.hash(), Owner.user(account.id()), check.betterHash());
            write.as(Actor.SYSTEM).record(new PasswordRehashed(account.id()));
        }
        return startSession(write, door, account.id());
    }

    private static boolean needsSecondFactor(Door door) {
        return door.tenant().settings().flag(Setting.MFA_REQUIRED);
    }

    /** A browser has one session: its own user's sign-in renews it under a new ticket, and another user's ends it. */
    private SignInOutcome startSession(Write write, Door door, UserId user) {
        door.tenant().guard(write);
        door.client().guard(write);
        Write asUser = write.as(Actor.user(user));
        SessionRecord earlier = door.earlierSession();
        if (earlier != null && earlier.userId().equals(user)) {
            SignInOutcome renewed = start(asUser, door, user, SessionTicket.create(mint, earlier.id()));
            if (renewed != null) {
                return renewed;
            }
        } else if (earlier != null) {
            SessionEnding.end(
                    write.as(Actor.user(earlier.userId())), earlier.userId(), earlier.id(), SessionState.SIGNED_OUT);
        }
        return requireNonNull(start(asUser, door, user, SessionTicket.create(mint)));
    }

    /** Null if the ticket's session has ended meanwhile. */
    private @Nullable SignInOutcome start(Write write, Door door, UserId user, SessionTicket ticket) {
        Instant now = clock.instant();
        SessionRecord session = new SessionRecord(
                ticket.id(),
                user,
                SessionState.ACTIVE,
                Authentication.byPassword(now),
                door.tenant().fingerprints().of(ticket.text()),
                SessionLimits.of(door.tenant().settings()),
                now);
        if (!write.decide(new StartSession(
                session.id(),
                user,
                door.client().id(),
                door.surface(),
                session.authentication(),
                session.secret(),
                session.limits(),
                door.call().request().whereabouts()))) {
            return null;
        }
        return new SignInOutcome.Started(
                ticket.text(),
                session,
                door.surface() == Surface.OAUTH
                        ? null
                        : tokens.ofNewSession(
                                write, new Issuance(door.call(), door.surface(), door.client(), null), session));
    }
}
