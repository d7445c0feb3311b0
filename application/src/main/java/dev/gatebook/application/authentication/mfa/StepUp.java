package dev.gatebook.application.authentication.mfa;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.PortalSignInOptions;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.SessionTokenIssuer;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.session.RaiseSession;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.factor.FactorSet;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Raises a session to AAL 2 for a limited time. A caller with a token gets another in its place, no wider and no longer-lived. */
@ApplicationService
public final class StepUp {
    private final Ledger ledger;
    private final Users users;
    private final Sessions sessions;
    private final Applications applications;
    private final Challenges challenges;
    private final SessionBindings bindings;
    private final SessionTokenIssuer tokens;
    private final RateLimits limits;
    private final Clock clock;

    public StepUp(
            Ledger ledger,
            Users users,
            Sessions sessions,
            Applications applications,
            Challenges challenges,
            SessionBindings bindings,
            SessionTokenIssuer tokens,
            RateLimits limits,
            Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.sessions = sessions;
        this.applications = applications;
        this.challenges = challenges;
        this.bindings = bindings;
        this.tokens = tokens;
        this.limits = limits;
        this.clock = clock;
    }

    public Mono<Challenges.Opened> begin(RequestContext context, SurfacePolicy policy) {
        context.caller().authorityOverCredentials();
        Caller.Presence caller = context.caller().requireUser();
        return Mono.zip(
                        users.require(context.tenantId(), caller.userId()),
                        sessions.find(context.tenantId(), caller.sessionId()),
                        applications.find(
                                context.tenantId(),
                                requireNonNull(context.caller().application())),
                        bindings.of(context.tenant(), caller.sessionId())
                                .map(bound -> SignInOptions.of(PortalSignInOptions.of(ActingRole.Kind.BOUND_CUSTOMER)))
                                .defaultIfEmpty(SignInOptions.USUAL))
                .switchIfEmpty(Mono.error(Session.ENDED))
                .flatMap(found -> found.getT1().hasFactor()
                        ? open(
                                new SignInContext(context, policy, found.getT3(), found.getT4(), null),
                                found.getT1(),
                                found.getT2(),
                                caller.token())
                        : Mono.error(FactorSet.NONE));
    }

    /** Empty where the person must sign in first: to enrol a factor after an old sign-in, or because none would be a second one. */
    public Mono<Challenges.Opened> onPage(
            RequestContext context, SurfacePolicy policy, Client client, SessionRecord session) {
        Authentication first = session.authentication();
        return users.require(context.tenantId(), session.userId())
                .filter(account -> account.hasFactor()
                        ? account.factors().all().stream()
                                .anyMatch(factor -> factor.kind().addsTo(first))
                        : first.isRecent(context.tenant().settings().stepUpWindow(), clock.instant()))
                .flatMap(account -> open(
                        new SignInContext(context, policy, client, SignInOptions.USUAL, session),
                        account,
                        session,
                        null));
    }

    /** The token, or the browser's session, must still be the one that asked. */
    Mono<BiFunction<LedgerTransaction, Authentication.Method, SignInOutcome>> raising(MfaAttempt attempt) {
        SignInContext signInContext = attempt.signInContext();
        SessionId id = requireNonNull(attempt.challenge().raises());
        Secret token = attempt.challenge().known().token();
        Mono<BiFunction<LedgerTransaction, Authentication.Method, SignInOutcome>> raise = token == null
                ? Mono.justOrEmpty(signInContext.earlierSession())
                        .filter(session -> session.id().equals(id))
                        .map(session -> (transaction, method) -> raise(transaction, attempt, session, null, method))
                : tokens.replaceable(signInContext.tenant(), token)
                        .zipWith(
                                sessions.find(signInContext.tenant().id(), id),
                                (old, session) ->
                                        (transaction, method) -> raise(transaction, attempt, session, old, method));
        return raise.switchIfEmpty(Mono.error(Challenges.INVALID));
    }

    private Mono<Challenges.Opened> open(
            SignInContext signInContext, Account account, SessionRecord session, @Nullable Secret token) {
        return limits.byAddress(signInContext.context(), null)
                .then(ledger.write(
                        signInContext.context().origin(),
                        transaction -> challenges.open(
                                transaction,
                                signInContext,
                                account,
                                ProvenFactors.of(session.authentication()),
                                session.id(),
                                token)));
    }

    private SignInOutcome raise(
            LedgerTransaction transaction,
            MfaAttempt attempt,
            SessionRecord session,
            SessionTokenIssuer.@Nullable Replaceable old,
            Authentication.Method method) {
        SignInContext signInContext = attempt.signInContext();
        Authentication raised = session.authentication()
                .raisedBy(method, signInContext.tenant().settings().stepUpWindow(), clock.instant());
        LedgerTransaction asUser = transaction.as(Actor.user(session.userId()));
        signInContext.tenant().requireActive(transaction);
        signInContext.client().requireEnabled(transaction);
        transaction.require(new UserPrecondition.Active(session.userId()), User.DISABLED);
        asUser.send(new RaiseSession(
                session.id(), raised, session.startedAt().plus(session.limits().max())));
        return new SignInOutcome.Started(
                signInContext,
                null,
                new SessionRecord(
                        session.id(),
                        session.userId(),
                        session.state(),
                        raised,
                        session.secret(),
                        session.limits(),
                        session.startedAt()),
                old == null ? null : old.replace(asUser, signInContext, attempt.account(), raised),
                null);
    }
}
