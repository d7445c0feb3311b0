package dev.gatebook.application.signin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Slot;
import dev.gatebook.application.ledger.Vault;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.session.LiveSessions;
import dev.gatebook.application.session.SessionEnding;
import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.application.session.SessionTicket;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.application.user.Account;
import dev.gatebook.application.user.PasswordHasher;
import dev.gatebook.application.user.Users;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.session.SessionLimits;
import dev.gatebook.domain.session.SessionState;
import dev.gatebook.domain.session.StartSession;
import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.settings.Settings;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.signin.Attempts;
import dev.gatebook.domain.signin.BruteForceDetected;
import dev.gatebook.domain.signin.SignInFailed;
import dev.gatebook.domain.signin.SignInFailure;
import dev.gatebook.domain.user.Identifier;
import dev.gatebook.domain.user.PasswordPolicy;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Finds the account, hashes the password, then settles the attempt in one write that also moves the lockout counter.
 * Parallel guesses therefore settle one after another, and once the limit is reached even the right one is refused.
 * An identifier that names no user takes the same steps.
 */
public final class SignIn {
    private final Ledger ledger;
    private final Users users;
    private final Vault vault;
    private final PasswordHasher hasher;
    private final LiveSessions sessions;
    private final Mint mint;
    private final Clock clock;

    public SignIn(
            Ledger ledger,
            Users users,
            Vault vault,
            PasswordHasher hasher,
            LiveSessions sessions,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.vault = vault;
        this.hasher = hasher;
        this.sessions = sessions;
        this.mint = mint;
        this.clock = clock;
    }

    /** The ticket is that of the session which the browser has until now, if any. */
    public Mono<SignInOutcome> withPassword(Call call, SignInAttempt attempt, @Nullable Secret ticket) {
        return find(call.tenant(), attempt.identifier())
                .singleOptional()
                .zipWith(sessions.resume(call.tenant(), ticket).singleOptional())
                .flatMap(found -> {
                    Claim claim = new Claim(
                            call.tenant(),
                            attempt,
                            found.getT1().orElse(null),
                            found.getT2().orElse(null));
                    return isProven(claim)
                            .flatMap(proven -> ledger.write(call.origin(), write -> settle(write, claim, proven)));
                });
    }

    private Mono<Account> find(TenantContext tenant, Identifier identifier) {
        boolean usable = identifier.kind() != Identifier.Kind.USERNAME
                || tenant.settings().flag(Setting.USERNAMES);
        return usable ? users.accountNamed(tenant.id(), identifier) : Mono.empty();
    }

    private Mono<Boolean> isProven(Claim claim) {
        return Mono.justOrEmpty(claim.account())
                .mapNotNull(Account::password)
                .flatMap(password -> vault.reveal(claim.tenant().id(), password.hash()))
                .singleOptional()
                .flatMap(hash -> hasher.matches(claim.attempt().password(), hash.orElse(null)));
    }

    private SignInOutcome settle(Write write, Claim claim, boolean proven) {
        Instant now = clock.instant();
        Attempts attempts = requireNonNullElse(write.read(claim.counter()), Attempts.NONE);
        if (attempts.isLocked(now)) {
            return fail(write, claim, SignInFailure.ACCOUNT_LOCKED);
        }
        Account account = claim.account();
        if (account == null || !proven) {
            return countFailure(
                    write, claim, attempts.afterFailure(claim.tenant().settings(), now));
        }
        SignInFailure obstacle = obstacle(account, claim.tenant().settings(), now);
        if (obstacle != null) {
            return fail(write, claim, obstacle);
        }
        if (attempts.failures() > 0) {
            write.remove(claim.counter());
        }
        return startSession(write, claim, account, Authentication.byPassword(now));
    }

    private static @Nullable SignInFailure obstacle(Account account, Settings settings, Instant now) {
        if (!account.isActive()) {
            return SignInFailure.ACCOUNT_DISABLED;
        }
        if (settings.flag(Setting.MFA_REQUIRED)) {
            return SignInFailure.MFA_ENROLLMENT_REQUIRED;
        }
        Account.Password password = requireNonNull(account.password());
        return password.mustBeReset() || PasswordPolicy.of(settings).hasExpired(password.setAt(), now)
                ? SignInFailure.PASSWORD_CHANGE_REQUIRED
                : null;
    }

    /** A browser has one session: its own user's sign-in renews it under a new ticket, and another user's ends it. */
    private SignInOutcome startSession(Write write, Claim claim, Account account, Authentication authentication) {
        claim.tenant().guard(write);
        claim.attempt().client().guard(write);
        write.require(Guard.Kind.USER_ACTIVE.of(account.id()), SignInFailure.ACCOUNT_DISABLED.refusal());
        Write asUser = write.as(Actor.user(account.id()));
        SessionRecord earlier = claim.earlierSession();
        if (earlier != null && earlier.userId().equals(account.id())) {
            SignInOutcome renewed =
                    start(asUser, claim, account, authentication, SessionTicket.create(mint, earlier.id()));
            if (renewed != null) {
                return renewed;
            }
        } else if (earlier != null) {
            SessionEnding.end(write.as(Actor.user(earlier.userId())), earlier.id(), SessionState.SIGNED_OUT);
        }
        return requireNonNull(start(asUser, claim, account, authentication, SessionTicket.create(mint)));
    }

    /** Null if the ticket's session has ended meanwhile. */
    private static @Nullable SignInOutcome start(
            Write write, Claim claim, Account account, Authentication authentication, SessionTicket ticket) {
        SessionLimits limits = SessionLimits.of(claim.tenant().settings());
        Fingerprint secret = claim.tenant().fingerprints().of(ticket.text());
        return write.decide(new StartSession(
                        ticket.id(),
                        account.id(),
                        claim.attempt().client().id(),
                        claim.attempt().surface(),
                        authentication,
                        secret,
                        limits))
                ? new SignInOutcome.Started(
                        ticket.text(),
                        new SessionRecord(
                                ticket.id(),
                                account.id(),
                                SessionState.ACTIVE,
                                authentication,
                                secret,
                                limits,
                                authentication.time()))
                : null;
    }

    private static SignInOutcome countFailure(Write write, Claim claim, Attempts attempts) {
        write.put(claim.counter(), attempts, attempts.windowEnd());
        SignInOutcome failed = fail(write, claim, SignInFailure.INVALID_CREDENTIALS);
        if (attempts.locked()) {
            write.record(new BruteForceDetected(
                    claim.userId(), claim.identifier(), attempts.failures(), attempts.windowEnd()));
        }
        return failed;
    }

    private static SignInOutcome fail(Write write, Claim claim, SignInFailure reason) {
        write.record(new SignInFailed(
                claim.userId(),
                claim.identifier(),
                reason,
                claim.attempt().client().id(),
                claim.attempt().surface()));
        return new SignInOutcome.Failed(reason);
    }

    /** An attempt, with the account that it names if there is one. */
    private record Claim(
            TenantContext tenant,
            SignInAttempt attempt,
            @Nullable Account account,
            @Nullable SessionRecord earlierSession) {
        @Nullable
        UserId userId() {
            return account == null ? null : account.id();
        }

        Owner owner() {
            return account == null
                    ? Owner.identifier(tenant.fingerprints().of(attempt.identifier()))
                    : Owner.user(account.id());
        }

        Personal<Identifier> identifier() {
            return new Personal<>(owner(), attempt.identifier());
        }

        Slot<Attempts> counter() {
            return new Slot<>("sign_in_attempts", owner().name(), Attempts.class);
        }
    }
}
