package dev.gatebook.application.accounts.banking;

import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.SessionList;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.PortalSignInOptions;
import dev.gatebook.application.authentication.signin.PostSignInRouter;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.membership.ActingRoles;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.admission.RequestAuthenticator;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Clock;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A failure carries the count of attempts, which is the same whether or not the user exists. */
@ApplicationService
public final class BankSignIn {
    public static final String ATTEMPTS = "attempts";
    public static final String MAX_ATTEMPTS = "max_attempts";
    public static final String LOCKED_UNTIL = "locked_until";
    public static final String LOCK_SECONDS = "lock_s";
    private static final Refusal NOT_THEIRS =
            Refusal.notFound("user_not_found", "The ids in the path are not those of this user.");

    /** The ids of a route's path, and the tenant's publishable and secret key. */
    public record Keyed(
            String customerId,
            String userId,
            @Nullable Secret tenantKey,
            @Nullable Secret tenantSecret) {}

    private final SignInContexts signInContexts;
    private final RequestAuthenticator authenticator;
    private final PasswordSignIn passwords;
    private final Users users;
    private final Sessions sessions;
    private final SessionList list;
    private final SessionEnding ending;
    private final Clock clock;

    public BankSignIn(
            SignInContexts signInContexts,
            RequestAuthenticator authenticator,
            PasswordSignIn passwords,
            Users users,
            Sessions sessions,
            SessionList list,
            SessionEnding ending,
            Clock clock) {
        this.signInContexts = signInContexts;
        this.authenticator = authenticator;
        this.passwords = passwords;
        this.users = users;
        this.sessions = sessions;
        this.list = list;
        this.ending = ending;
        this.clock = clock;
    }

    public Mono<SignInOutcome> asAdmin(
            RequestContext context, SurfacePolicy policy, SignInAttempt attempt, @Nullable String tenant) {
        return signInContexts
                .named(context, policy, tenant)
                .flatMap(signInContext -> attempt(
                        signInContext, PortalSignInOptions.of(ActingRole.Kind.ADMIN), attempt, PostSignInRouter.NONE));
    }

    /** A trust token is only noted here. It counts for as long as its device is trusted. */
    public Mono<SignInOutcome> asCustomer(
            RequestContext context,
            SurfacePolicy policy,
            SignInAttempt attempt,
            @Nullable String tenant,
            @Nullable String deviceId,
            @Nullable Secret trustToken) {
        String device = Input.optionalLine("deviceInfo.deviceId", deviceId, 200);
        return signInContexts
                .named(context, policy, tenant)
                .flatMap(signInContext -> attempt(
                        signInContext,
                        new PortalSignInOptions(
                                ActingRole.of(ActingRole.Kind.BOUND_CUSTOMER),
                                false,
                                device,
                                trustToken == null
                                        ? null
                                        : signInContext.tenant().fingerprints().of(trustToken)),
                        attempt,
                        PostSignInRouter.NONE));
    }

    public Mono<SignInOutcome> withKeys(
            RequestContext context, SurfacePolicy policy, ActingRole.Kind kind, SignInAttempt attempt, Keyed keyed) {
        return authenticator
                .withKeyPair(
                        context,
                        Input.required("tenantKey", keyed.tenantKey()),
                        Input.required("tenantSecret", keyed.tenantSecret()))
                .doOnNext(admitted -> admitted.tenant().requireActive().requireSurface(policy.surface()))
                .flatMap(admitted -> signInContexts.builtIn(admitted, policy))
                .flatMap(signInContext -> attempt(
                        signInContext,
                        PortalSignInOptions.of(kind),
                        attempt,
                        (same, account) -> isNamed(account, keyed.customerId(), keyed.userId())
                                ? Mono.just(same)
                                : Mono.error(NOT_THEIRS)));
    }

    /** Ends one of the caller's sessions, by default the current one, or all. Answers how many were live. */
    public Mono<Integer> logOut(RequestContext context, @Nullable String sessionId, boolean all) {
        Caller.Presence caller = context.caller().requireUser();
        if (all) {
            return list.all(context, caller.userId())
                    .flatMap(live ->
                            ending.revokeAll(context, caller.userId(), null).thenReturn(live.size()));
        }
        return (sessionId == null || sessionId.equals(caller.sessionId().value())
                        ? ending.revokeCurrent(context)
                        : Ulid.isId(SessionId.PREFIX, sessionId)
                                ? ending.revoke(context, caller.userId(), new SessionId(sessionId))
                                : Mono.<Void>error(SessionEnding.NOT_FOUND))
                .thenReturn(1);
    }

    /** Answers with the time. */
    public Mono<Instant> endSession(RequestContext context, String customerId, String userId, String sessionId) {
        return users.require(context.tenantId(), context.caller().requireUser().userId())
                .filter(account -> isNamed(account, customerId, userId))
                .switchIfEmpty(Mono.error(NOT_THEIRS))
                .flatMap(account -> logOut(context, sessionId, false))
                .map(ended -> clock.instant());
    }

    /** The count is of the sessions that the ledger still holds. */
    public record Overview(Account account, @Nullable Instant lastLoginAt, Instant sessionStart, long loginCount) {}

    public Mono<Overview> overview(RequestContext context) {
        Caller.Presence caller = context.caller().requireUser();
        TenantId tenant = context.tenantId();
        return Mono.zip(
                        users.require(tenant, caller.userId()),
                        users.find(tenant, caller.userId()),
                        sessions.find(tenant, caller.sessionId()),
                        sessions.census(tenant, caller.userId()))
                .map(found -> new Overview(
                        found.getT1(),
                        found.getT2().times().lastSignedInAt(),
                        found.getT3().startedAt(),
                        found.getT4().total()))
                .switchIfEmpty(Mono.error(Session.ENDED));
    }

    private Mono<SignInOutcome> attempt(
            SignInContext signInContext, PortalSignInOptions portal, SignInAttempt attempt, PostSignInRouter router) {
        Settings settings = signInContext.tenant().settings();
        return passwords
                .attempt(signInContext.withOptions(SignInOptions.of(portal)), attempt, router)
                .map(outcome -> {
                    if (!(outcome instanceof SignInOutcome.Failed failed) || failed.attempts() == null) {
                        return outcome;
                    }
                    FailedAttempts count = failed.attempts();
                    Refusal refusal = failed.refusal()
                            .carrying(ATTEMPTS, count.failures())
                            .carrying(MAX_ATTEMPTS, settings.number(Setting.LOCKOUT_MAX_ATTEMPTS));
                    return new SignInOutcome.Failed(
                            count.locked()
                                    ? refusal.carrying(LOCKED_UNTIL, count.windowEnd())
                                            .carrying(LOCK_SECONDS, settings.number(Setting.LOCKOUT_DURATION))
                                    : refusal,
                            count);
                });
    }

    private static boolean isNamed(Account account, String customerId, String userId) {
        return account.id().value().equals(userId)
                && ActingRoles.customerIdOf(account).equals(customerId);
    }
}
