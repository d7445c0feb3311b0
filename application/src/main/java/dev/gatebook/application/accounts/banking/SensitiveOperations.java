package dev.gatebook.application.accounts.banking;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.mfa.MfaAttempt;
import dev.gatebook.application.authentication.mfa.OpenMfaAttempts;
import dev.gatebook.application.authentication.mfa.SecondFactor;
import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionBindings;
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
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A bank's back end asks whether a bound session may do something sensitive, and its customer answers with a second factor. */
@ApplicationService
public final class SensitiveOperations {
    public static final String VERIFICATION_ID = "verification_id";

    /** With no time, it is the device that is trusted. */
    public record Cleared(UserId userId, @Nullable Instant elevatedUntil) {}

    public record Elevated(Instant until, TrustedDevices.@Nullable Issued trusted) {}

    private final Ledger ledger;
    private final Users users;
    private final Sessions sessions;
    private final LiveSessions live;
    private final SessionBindings bindings;
    private final Families families;
    private final SignInContexts signInContexts;
    private final Challenges challenges;
    private final OpenMfaAttempts attempts;
    private final SecondFactor secondFactor;
    private final TrustedDevices devices;
    private final Clock clock;

    public SensitiveOperations(
            Ledger ledger,
            Users users,
            Sessions sessions,
            LiveSessions live,
            SessionBindings bindings,
            Families families,
            SignInContexts signInContexts,
            Challenges challenges,
            OpenMfaAttempts attempts,
            SecondFactor secondFactor,
            TrustedDevices devices,
            Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.sessions = sessions;
        this.live = live;
        this.bindings = bindings;
        this.families = families;
        this.signInContexts = signInContexts;
        this.challenges = challenges;
        this.attempts = attempts;
        this.secondFactor = secondFactor;
        this.devices = devices;
        this.clock = clock;
    }

    /** The back end has its own address, so the session's binding is not asked of it. Its question counts as use. */
    public Mono<Cleared> require(RequestContext context, SurfacePolicy policy, @Nullable String operation) {
        Input.line("operation", operation, 200);
        TenantContext tenant = context.tenant();
        return Mono.justOrEmpty(context.request().named().sessionId())
                .filter(id -> Ulid.isId(SessionId.PREFIX, id))
                .flatMap(id -> sessions.find(tenant.id(), new SessionId(id)))
                .filter(session -> session.state() == SessionState.ACTIVE)
                .delayUntil(session -> live.isAlive(tenant, session)
                        .flatMap(alive -> alive ? Mono.empty() : Mono.error(SessionBindings.EXPIRED)))
                .filterWhen(session -> families.anyLiveIn(tenant.id(), session.id()))
                .flatMap(session -> bindings.of(tenant, session.id())
                        .delayUntil(kept -> bindings.touch(context.request(), tenant, session.id()))
                        .flatMap(kept -> clear(context, policy, session, kept.trust())))
                .switchIfEmpty(Mono.error(SessionBindings.INVALID));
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

    private Mono<Cleared> clear(
            RequestContext context, SurfacePolicy policy, SessionRecord session, @Nullable Fingerprint trust) {
        Settings settings = context.tenant().settings();
        Authentication proven = session.authentication().at(clock.instant());
        if (proven.isRecentAndStrong(settings.stepUpWindow(), clock.instant())) {
            return Mono.just(
                    new Cleared(session.userId(), proven.time().plus(settings.seconds(Setting.MFA_ELEVATION))));
        }
        return devices.trusts(context.tenant(), session.userId(), trust)
                .flatMap(trusted -> trusted
                        ? Mono.just(new Cleared(session.userId(), null))
                        : Mono.zip(
                                        signInContexts.builtIn(context, policy),
                                        users.require(context.tenantId(), session.userId()))
                                .flatMap(found -> ledger.write(
                                        context.origin(),
                                        transaction -> challenges.open(
                                                transaction,
                                                found.getT1(),
                                                found.getT2(),
                                                ProvenFactors.of(proven),
                                                session.id(),
                                                null)))
                                .flatMap(opened -> Mono.error(Refusal.forbidden(
                                                "2fa_required", "This operation requires two-factor authentication")
                                        .carrying(
                                                VERIFICATION_ID,
                                                opened.challengeId().value()))));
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
