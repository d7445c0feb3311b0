package dev.gatebook.application.authentication.mfa;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.PortalSignInOptions;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.LiveTokens;
import dev.gatebook.application.oauth.token.TokenFactory;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.session.RaiseSession;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.directory.factor.FactorSet;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Clock;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Raises a session to AAL 2 for a limited time. A caller with a token gets another in its place, no wider and no longer-lived. */
public final class StepUp {
    private final Ledger ledger;
    private final Users users;
    private final Sessions sessions;
    private final Applications applications;
    private final Challenges challenges;
    private final SessionBindings bindings;
    private final LiveTokens tokens;
    private final TokenFactory factory;
    private final RateLimits limits;
    private final Clock clock;

    public StepUp(
            Ledger ledger,
            Users users,
            Sessions sessions,
            Applications applications,
            Challenges challenges,
            SessionBindings bindings,
            LiveTokens tokens,
            TokenFactory factory,
            RateLimits limits,
            Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.sessions = sessions;
        this.applications = applications;
        this.challenges = challenges;
        this.bindings = bindings;
        this.tokens = tokens;
        this.factory = factory;
        this.limits = limits;
        this.clock = clock;
    }

    public Mono<Challenges.Opened> begin(RequestContext call) {
        call.caller().authorityOverCredentials();
        Caller.Presence caller = call.caller().requireUser();
        return Mono.zip(
                        users.require(call.tenantId(), caller.userId()),
                        sessions.find(call.tenantId(), caller.sessionId()),
                        applications.find(
                                call.tenantId(), requireNonNull(call.caller().application())),
                        bindings.of(call.tenant(), caller.sessionId())
                                .map(bound -> SignInOptions.of(PortalSignInOptions.of(ActingRole.Kind.BOUND_CUSTOMER)))
                                .defaultIfEmpty(SignInOptions.USUAL))
                .switchIfEmpty(Mono.error(Session.ENDED))
                .flatMap(found -> found.getT1().hasFactor()
                        ? open(
                                new SignInContext(call, Surface.MANAGEMENT, found.getT3(), found.getT4(), null),
                                found.getT1(),
                                found.getT2(),
                                caller.token())
                        : Mono.error(FactorSet.NONE));
    }

    /** Empty where the person must sign in first: to enrol a factor after an old sign-in, or because none would be a second one. */
    public Mono<Challenges.Opened> onPage(RequestContext call, Client client, SessionRecord session) {
        Authentication first = session.authentication();
        return users.require(call.tenantId(), session.userId())
                .filter(account -> account.hasFactor()
                        ? account.factors().all().stream()
                                .anyMatch(factor -> factor.kind().addsTo(first))
                        : first.isRecent(call.tenant().settings(), clock.instant()))
                .flatMap(account -> open(
                        new SignInContext(call, Surface.OAUTH, client, SignInOptions.USUAL, session),
                        account,
                        session,
                        null));
    }

    /** The token, or the browser's session, must still be the one that asked. */
    Mono<BiFunction<LedgerTransaction, Authentication.Method, SignInOutcome>> raising(MfaAttempt attempt) {
        SignInContext door = attempt.door();
        SessionId id = requireNonNull(attempt.challenge().raises());
        Secret token = attempt.challenge().known().token();
        Mono<BiFunction<LedgerTransaction, Authentication.Method, SignInOutcome>> raise = token == null
                ? Mono.justOrEmpty(door.earlierSession())
                        .filter(session -> session.id().equals(id))
                        .map(session -> (write, method) -> raise(write, attempt, session, null, method))
                : tokens.check(door.tenant(), token)
                        .zipWith(
                                sessions.find(door.tenant().id(), id),
                                (old, session) -> (write, method) -> raise(write, attempt, session, old, method));
        return raise.switchIfEmpty(Mono.error(Challenges.INVALID));
    }

    private Mono<Challenges.Opened> open(
            SignInContext door, Account account, SessionRecord session, @Nullable Secret token) {
        return limits.byAddress(door.call(), null)
                .then(ledger.write(
                        door.call().origin(),
                        write -> challenges.open(
                                write,
                                door,
                                account,
                                ProvenFactors.of(session.authentication()),
                                session.id(),
                                token)));
    }

    private SignInOutcome raise(
            LedgerTransaction write,
            MfaAttempt attempt,
            SessionRecord session,
            @Nullable AccessToken old,
            Authentication.Method method) {
        SignInContext door = attempt.door();
        Authentication raised =
                session.authentication().raisedBy(method, door.tenant().settings(), clock.instant());
        LedgerTransaction asUser = write.as(Actor.user(session.userId()));
        door.tenant().guard(write);
        door.client().guard(write);
        write.require(Precondition.Kind.USER_ACTIVE.of(session.userId()), User.DISABLED);
        asUser.send(new RaiseSession(
                session.id(), raised, session.startedAt().plus(session.limits().max())));
        return new SignInOutcome.Started(
                door,
                null,
                new SessionRecord(
                        session.id(),
                        session.userId(),
                        session.state(),
                        raised,
                        session.secret(),
                        session.limits(),
                        session.startedAt()),
                old == null
                        ? null
                        : factory.raise(
                                asUser,
                                new TokenRequestContext(door.call(), door.surface(), door.client(), old.key()),
                                attempt.account(),
                                old,
                                raised),
                null);
    }
}
