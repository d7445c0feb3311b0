package dev.gatebook.application.accounts.banking;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.mfa.MfaAttempt;
import dev.gatebook.application.authentication.mfa.OpenMfaAttempts;
import dev.gatebook.application.authentication.mfa.SecondFactor;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.authentication.trust.TrustedDevices;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Has a bank's customer raise their session by a second factor. */
@ApplicationService
public final class BankStepUp {
    public static final String VERIFICATION_ID = "verification_id";

    public record Elevated(Instant until, TrustedDevices.@Nullable Issued trusted) {}

    private final Ledger ledger;
    private final Users users;
    private final Sessions sessions;
    private final SignInContexts signInContexts;
    private final Challenges challenges;
    private final OpenMfaAttempts attempts;
    private final SecondFactor secondFactor;
    private final TrustedDevices devices;

    public BankStepUp(
            Ledger ledger,
            Users users,
            Sessions sessions,
            SignInContexts signInContexts,
            Challenges challenges,
            OpenMfaAttempts attempts,
            SecondFactor secondFactor,
            TrustedDevices devices) {
        this.ledger = ledger;
        this.users = users;
        this.sessions = sessions;
        this.signInContexts = signInContexts;
        this.challenges = challenges;
        this.attempts = attempts;
        this.secondFactor = secondFactor;
        this.devices = devices;
    }

    /** Opens a challenge, and fails with its id. */
    <T> Mono<T> demand(RequestContext context, SurfacePolicy policy, SessionRecord session, Authentication proven) {
        return Mono.zip(signInContexts.builtIn(context, policy), users.require(context.tenantId(), session.userId()))
                .flatMap(found -> ledger.write(
                        context.origin(),
                        transaction -> challenges.open(
                                transaction,
                                found.getT1(),
                                found.getT2(),
                                ProvenFactors.of(proven),
                                session.id(),
                                null)))
                .flatMap(opened -> Mono.error(
                        Refusal.forbidden("2fa_required", "This operation requires two-factor authentication")
                                .carrying(VERIFICATION_ID, opened.challengeId().value())));
    }

    public Mono<SecondFactor.Prompt> send(
            RequestContext context, SurfacePolicy policy, @Nullable Secret verificationId, FactorKind kind) {
        return attemptOf(context, policy, verificationId)
                .flatMap(attempt -> secondFactor.begin(attempt, new SecondFactor.Chosen(null, kind)));
    }

    /** The code is that of the user's app, or the one that was sent last. */
    public Mono<Elevated> verify(
            RequestContext context,
            SurfacePolicy policy,
            @Nullable Secret verificationId,
            @Nullable Secret code,
            boolean trustDevice) {
        return attemptOf(context, policy, verificationId)
                .flatMap(attempt -> secondFactor
                        .verifyCode(attempt, new FactorResponse(code, null))
                        .map(SignInOutcome::orRefuse)
                        .flatMap(raised -> (trustDevice
                                        ? devices.trust(
                                                context,
                                                attempt.account(),
                                                raised.session().id())
                                        : Mono.<TrustedDevices.Issued>empty())
                                .singleOptional()
                                .map(trusted -> new Elevated(
                                        requireNonNull(raised.session()
                                                        .authentication()
                                                        .lapse())
                                                .at(),
                                        trusted.orElse(null)))));
    }

    /** Only the session's own token, which has passed its binding, takes up the challenge. */
    private Mono<MfaAttempt> attemptOf(RequestContext context, SurfacePolicy policy, @Nullable Secret id) {
        Secret sent = Input.required("verificationId", id);
        context.caller().authorityOverCredentials();
        return sessions.find(context.tenantId(), context.caller().requireUser().sessionId())
                .zipWith(
                        signInContexts.builtIn(context, policy),
                        (session, signInContext) -> new SignInContext(
                                context, policy, signInContext.client(), signInContext.options(), session))
                .flatMap(signInContext -> attempts.within(signInContext, sent)
                        .filter(attempt -> requireNonNull(signInContext.earlierSession())
                                .id()
                                .equals(attempt.challenge().raises())))
                .switchIfEmpty(Mono.error(Challenges.INVALID));
    }
}
