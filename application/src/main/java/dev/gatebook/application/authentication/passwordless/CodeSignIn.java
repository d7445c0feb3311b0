package dev.gatebook.application.authentication.passwordless;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.screening.FailuresByAddress;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Takes a one-time code, which proves its own contact alone. A wrong one counts against every contact of the flow, and
 * each flow's worth of wrong codes is one failure toward the lockout, so leaving a flow early buys no tries.
 */
public final class CodeSignIn {
    public static final String WRONG = "incorrect_otp";

    private final Ledger ledger;
    private final OpenCodeSignIns flows;
    private final ContactSignIn contacts;
    private final RateLimits limits;
    private final Clock clock;
    private final FailuresByAddress guesses;

    public CodeSignIn(
            Ledger ledger,
            OpenCodeSignIns flows,
            ContactSignIn contacts,
            RateLimits limits,
            Clock clock,
            FailuresByAddress guesses) {
        this.ledger = ledger;
        this.flows = flows;
        this.contacts = contacts;
        this.limits = limits;
        this.clock = clock;
        this.guesses = guesses;
    }

    public Mono<SignInOutcome> complete(RequestContext call, @Nullable Secret state, @Nullable Secret code) {
        Secret typed = new Secret(Input.line("otp", Value.textOf(code), 64));
        return flows.ofMobile(call, state).flatMap(open -> complete(open, typed));
    }

    public Mono<SignInOutcome> completeHosted(SignInContext door, Secret state, @Nullable Secret code) {
        Secret typed = new Secret(Input.line("code", Value.textOf(code), 64));
        return flows.ofPage(door, state).flatMap(open -> complete(open, typed));
    }

    /** The mobile surface has its own name for a lockout, and says when it ends. */
    static SignInOutcome.Failed named(SignInContext door, SignInOutcome.Failed failed) {
        FailedAttempts count = failed.attempts();
        return count == null || door.surface() != Surface.MOBILE
                ? failed
                : new SignInOutcome.Failed(
                        Refusal.forbidden("flow_blocked", "API is blocked for this userIdentifier")
                                .carrying("retryAfter", count.windowEnd().getEpochSecond() + 1),
                        count);
    }

    private Mono<SignInOutcome> complete(OpenCodeSignIns.Open open, Secret code) {
        SignInContext door = open.door();
        Fingerprint typed = CodeMessages.fingerprint(door.tenant(), open.state(), code);
        int index = indexOf(open.flow(), typed);
        return limits.byAddress(door.call(), null)
                .then(guesses.pace(door.call()))
                .then(Mono.defer(() -> index < 0
                        ? ledger.write(door.call().origin(), write -> miss(write, open))
                                .delayUntil(missed -> guesses.missed(
                                        door.call(),
                                        open.readers().get(0).contact().address()))
                        : enter(open, index, typed)))
                .map(outcome -> outcome instanceof SignInOutcome.Failed failed ? named(door, failed) : outcome);
    }

    private Mono<SignInOutcome> enter(OpenCodeSignIns.Open open, int index, Fingerprint typed) {
        SignInContext door = open.door();
        OpenCodeSignIns.Reader reader = open.readers().get(index);
        ClaimedIdentity claim = reader.claim(door);
        UserId then = open.flow().targets().get(index).userId();
        ContactSignIn.Spending spending = write -> {
            // A right code counts only within the tries that are left as it commits.
            if (indexOf(open.reread(write), typed) != index) {
                throw OpenCodeSignIns.INVALID;
            }
            SignInOutcome.Failed blocked = open.blocked(write, clock.instant());
            if (blocked == null) {
                write.remove(open.slot());
                write.remove(misses(claim));
            }
            return blocked;
        };
        Refusal objection = then != null && !then.equals(claim.userId())
                ? OpenCodeSignIns.INVALID
                : open.flow().aim().objection(door.tenant(), reader.account() != null);
        return objection == null
                ? contacts.enter(door, claim.identifier(), reader.account(), Authentication.Method.OTP, spending)
                : ledger.write(
                        door.call().origin(),
                        write -> requireNonNullElse(spending.in(write), new SignInOutcome.Failed(objection, null)));
    }

    private SignInOutcome miss(LedgerTransaction write, OpenCodeSignIns.Open open) {
        Settings settings = open.door().tenant().settings();
        Instant now = clock.instant();
        CodeSignInState flow = open.reread(write);
        SignInOutcome blocked = open.blocked(write, now);
        if (blocked != null) {
            return blocked;
        }
        for (OpenCodeSignIns.Reader reader : open.readers()) {
            ClaimedIdentity claim = reader.claim(open.door());
            claim.fail(write, SignInFailure.INVALID_CODE);
            int missed = requireNonNullElse(write.read(misses(claim)), 0) + 1;
            int perFailure = settings.number(Setting.OTP_MAX_TRIES);
            write.put(misses(claim), missed % perFailure, now.plus(settings.seconds(Setting.LOCKOUT_WINDOW)));
            if (missed >= perFailure) {
                Lockout.FIRST_STEP.count(write, claim, now);
            }
        }
        CodeBudget used = flow.budget().afterTry();
        if (used.triesLeft(settings) == 0) {
            write.remove(open.slot());
            return new SignInOutcome.Failed(
                    Refusal.malformed("retries_exhausted", "Retries exhausted. Start again."), null);
        }
        write.put(open.slot(), flow.after(flow.targets(), used), flow.expiresAt());
        return new SignInOutcome.Failed(
                Refusal.malformed(
                                WRONG,
                                open.door().surface() == Surface.MOBILE ? "Incorrect otp" : "That code is not right.")
                        .carrying("otp_retries_left", used.triesLeft(settings)),
                null);
    }

    private static int indexOf(CodeSignInState flow, Fingerprint typed) {
        return IntStream.range(0, flow.targets().size())
                .filter(index -> Optional.ofNullable(flow.targets().get(index).code())
                        .filter(typed::matches)
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    private static TransientRecord<Integer> misses(ClaimedIdentity claim) {
        return new TransientRecord<>("code_misses", claim.owner().name(), Integer.class);
    }
}
