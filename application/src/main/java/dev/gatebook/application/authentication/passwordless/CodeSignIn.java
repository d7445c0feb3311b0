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
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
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
@ApplicationService
public final class CodeSignIn {

    private final Ledger ledger;
    private final OpenCodeSignIns flows;
    private final ContactSignIn contacts;
    private final RateLimits limits;
    private final Clock clock;
    private final FailuresByAddress failuresByAddress;

    public CodeSignIn(
            Ledger ledger,
            OpenCodeSignIns flows,
            ContactSignIn contacts,
            RateLimits limits,
            Clock clock,
            FailuresByAddress failuresByAddress) {
        this.ledger = ledger;
        this.flows = flows;
        this.contacts = contacts;
        this.limits = limits;
        this.clock = clock;
        this.failuresByAddress = failuresByAddress;
    }

    public Mono<SignInOutcome> complete(
            RequestContext context, SurfacePolicy policy, @Nullable Secret state, @Nullable Secret code) {
        Secret typed = new Secret(Input.line("otp", Value.textOf(code), 64));
        return flows.ofClient(context, policy, state).flatMap(open -> complete(open, typed));
    }

    public Mono<SignInOutcome> completeHosted(SignInContext signInContext, Secret state, @Nullable Secret code) {
        Secret typed = new Secret(Input.line("code", Value.textOf(code), 64));
        return flows.ofPage(signInContext, state).flatMap(open -> complete(open, typed));
    }

    /** Puts a lockout in the surface's own words. */
    static SignInOutcome.Failed named(SignInContext signInContext, SignInOutcome.Failed failed) {
        FailedAttempts count = failed.attempts();
        return count == null
                ? failed
                : new SignInOutcome.Failed(
                        signInContext.policy().codeRefusals().lockedOut().apply(failed.refusal(), count.windowEnd()),
                        count);
    }

    private Mono<SignInOutcome> complete(OpenCodeSignIns.OpenSignIn open, Secret code) {
        SignInContext signInContext = open.signInContext();
        Fingerprint typed = CodeMessages.fingerprint(signInContext.tenant(), open.state(), code);
        int index = indexOf(open.flow(), typed);
        return limits.byAddress(signInContext.context(), null)
                .then(failuresByAddress.pace(signInContext.context()))
                .then(Mono.defer(() -> index < 0
                        ? ledger.write(signInContext.context().origin(), transaction -> miss(transaction, open))
                                .delayUntil(missed -> failuresByAddress.missed(
                                        signInContext.context(),
                                        open.addressees().get(0).contact().address()))
                        : enter(open, index, typed)))
                .map(outcome ->
                        outcome instanceof SignInOutcome.Failed failed ? named(signInContext, failed) : outcome);
    }

    private Mono<SignInOutcome> enter(OpenCodeSignIns.OpenSignIn open, int index, Fingerprint typed) {
        SignInContext signInContext = open.signInContext();
        OpenCodeSignIns.ContactAccount addressee = open.addressees().get(index);
        ClaimedIdentity claimed = addressee.claim(signInContext);
        UserId then = open.flow().targets().get(index).userId();
        ContactSignIn.Redemption redemption = transaction -> {
            // A right code counts only within the tries that are left as it commits.
            if (indexOf(open.reread(transaction), typed) != index) {
                throw OpenCodeSignIns.INVALID;
            }
            SignInOutcome.Failed blocked = open.blocked(transaction, clock.instant());
            if (blocked == null) {
                transaction.transients().remove(open.entry());
                transaction.transients().remove(misses(claimed));
            }
            return blocked;
        };
        Refusal objection = then != null && !then.equals(claimed.userId())
                ? OpenCodeSignIns.INVALID
                : open.flow().intent().objection(signInContext.tenant(), addressee.account() != null);
        return objection == null
                ? contacts.enter(
                        signInContext, claimed.identifier(), addressee.account(), Authentication.Method.OTP, redemption)
                : ledger.write(
                        signInContext.context().origin(),
                        transaction -> requireNonNullElse(
                                redemption.in(transaction), new SignInOutcome.Failed(objection, null)));
    }

    private SignInOutcome miss(LedgerTransaction transaction, OpenCodeSignIns.OpenSignIn open) {
        Settings settings = open.signInContext().tenant().settings();
        Instant now = clock.instant();
        CodeSignInState flow = open.reread(transaction);
        SignInOutcome blocked = open.blocked(transaction, now);
        if (blocked != null) {
            return blocked;
        }
        for (OpenCodeSignIns.ContactAccount addressee : open.addressees()) {
            ClaimedIdentity claimed = addressee.claim(open.signInContext());
            claimed.fail(transaction, SignInFailure.INVALID_CODE);
            int missed = requireNonNullElse(transaction.transients().read(misses(claimed)), 0) + 1;
            int perFailure = settings.number(Setting.OTP_MAX_TRIES);
            transaction
                    .transients()
                    .put(misses(claimed), missed % perFailure, now.plus(settings.seconds(Setting.LOCKOUT_WINDOW)));
            if (missed >= perFailure) {
                Lockout.FIRST_STEP.count(transaction, claimed, now);
            }
        }
        CodeBudget used = flow.budget().afterTry();
        if (used.triesLeft(settings) == 0) {
            transaction.transients().remove(open.entry());
            return new SignInOutcome.Failed(
                    Refusal.malformed("retries_exhausted", "Retries exhausted. Start again."), null);
        }
        transaction.transients().put(open.entry(), flow.after(flow.targets(), used), flow.expiresAt());
        return new SignInOutcome.Failed(
                open.signInContext()
                        .policy()
                        .codeRefusals()
                        .wrongCode()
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

    private static TransientRecord<Integer> misses(ClaimedIdentity claimed) {
        return new TransientRecord<>("code_misses", claimed.owner().name(), Integer.class);
    }
}
