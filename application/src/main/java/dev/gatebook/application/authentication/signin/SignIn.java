package dev.gatebook.application.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionCap;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.SessionTicket;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.session.StartSession;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Every way in ends here. Whatever proved the first factor, the same steps follow in one write: the account must be
 * active and unlocked, the tenant's own rules must allow it, then comes a second factor, then a demanded new password, and only then a session.
 */
@ApplicationService
public final class SignIn {
    private final Challenges challenges;
    private final Links links;
    private final SessionTokenIssuer tokens;
    private final SessionCap cap;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;
    private final UnfamiliarSignInAlerts alerts;
    private final SignInRules rules;

    public SignIn(
            Challenges challenges,
            Links links,
            SessionTokenIssuer tokens,
            SessionCap cap,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock,
            SignInRules rules,
            UnfamiliarSignInAlerts alerts) {
        this.challenges = challenges;
        this.links = links;
        this.tokens = tokens;
        this.cap = cap;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
        this.rules = rules;
        this.alerts = alerts;
    }

    /** For an account as it was read before this write. What the decision rests on is checked again at the commit. */
    public SignInOutcome admit(
            LedgerTransaction transaction,
            SignInContext signInContext,
            ResourceOwner owner,
            ProvenFactors provenFactors) {
        Account account = owner.account();
        if (!account.isActive()) {
            return ClaimedIdentity.of(signInContext, account).fail(transaction, SignInFailure.ACCOUNT_DISABLED);
        }
        transaction.require(new UserPrecondition.TakesTurn(account.id()), SignInFailure.INVALID_CREDENTIALS.refusal());
        transaction.require(new UserPrecondition.Active(account.id()), SignInFailure.ACCOUNT_DISABLED.refusal());
        if (provenFactors.contact() != null) {
            transaction.require(
                    new UserPrecondition.HoldsContact(account.id(), provenFactors.contact()), User.OUTDATED);
        }
        Account.Password password = account.password();
        if (password != null) {
            transaction.require(
                    new UserPrecondition.PasswordIs(account.id(), password.hash()),
                    SignInFailure.INVALID_CREDENTIALS.refusal());
            if (!password.mustBeReset()) {
                transaction.require(
                        new UserPrecondition.NoResetDemanded(account.id()),
                        SignInFailure.PASSWORD_CHANGE_REQUIRED.refusal());
            }
        }
        return admitChanged(transaction, signInContext, owner, provenFactors);
    }

    /** For an active account as this very write has made or changed it. */
    public SignInOutcome admitChanged(
            LedgerTransaction transaction,
            SignInContext signInContext,
            ResourceOwner owner,
            ProvenFactors provenFactors) {
        Account account = owner.account();
        Authentication proven = provenFactors.authentication();
        SignInRules.Verdict verdict = rules.on(transaction, signInContext, account, proven);
        if (verdict.refused() != null) {
            return verdict.refused();
        }
        if (proven.acr() != Authentication.Level.AAL2) {
            if (account.hasFactor()) {
                SignInOutcome locked = Lockout.SECOND_STEP.refuse(
                        transaction, ClaimedIdentity.of(signInContext, account), clock.instant());
                return locked != null ? locked : challenges.demand(transaction, signInContext, account, provenFactors);
            }
            transaction.require(new UserPrecondition.HasNoFactor(account.id()), User.OUTDATED);
            PortalSignInOptions portal = signInContext.options().portal();
            if (verdict.requiresMfa()
                    || account.factors().mustEnrol()
                    || (portal != null && portal.needsFactor())
                    || signInContext.tenant().settings().flag(Setting.MFA_REQUIRED)) {
                return challenges.demand(transaction, signInContext, account, provenFactors);
            }
        }
        if (needsNewPassword(signInContext, account, proven)) {
            Secret token = links.issueReset(transaction, signInContext.tenant(), account.id(), proven);
            return ClaimedIdentity.of(signInContext, account)
                    .fail(transaction, SignInFailure.PASSWORD_CHANGE_REQUIRED)
                    .carrying("reset_token", token.value());
        }
        return startSession(transaction, signInContext, owner, proven);
    }

    /** For a user whom this very write has made, with a password of their own choice. */
    public SignInOutcome admitNewUser(LedgerTransaction transaction, SignInContext signInContext, Account account) {
        return admitChanged(
                transaction,
                signInContext,
                ResourceOwner.plain(account),
                ProvenFactors.of(Authentication.byPassword(clock.instant())));
    }

    /** A demand holds for every way in. A password's age counts only where it was used. */
    private boolean needsNewPassword(SignInContext signInContext, Account account, Authentication proven) {
        Account.Password password = account.password();
        return password != null
                && (password.mustBeReset()
                        || (proven.amr().contains(Authentication.Method.PWD)
                                && PasswordPolicy.of(signInContext.tenant().settings())
                                        .hasExpired(password.setAt(), clock.instant())));
    }

    /** A browser has one session: its own user's sign-in renews it under a new ticket, and another user's ends it. */
    private SignInOutcome startSession(
            LedgerTransaction transaction, SignInContext signInContext, ResourceOwner owner, Authentication proven) {
        signInContext.tenant().requireActive(transaction);
        signInContext.client().requireEnabled(transaction);
        UserId user = owner.account().id();
        LedgerTransaction asUser = transaction.as(Actor.user(user));
        SessionRecord earlier = signInContext.earlierSession();
        if (earlier != null && earlier.userId().equals(user)) {
            SignInOutcome renewed =
                    start(asUser, signInContext, owner, proven, SessionTicket.create(secrets, earlier.id()));
            if (renewed != null) {
                return renewed;
            }
        } else if (earlier != null) {
            SessionEnding.end(
                    transaction.as(Actor.user(earlier.userId())),
                    earlier.userId(),
                    earlier.id(),
                    SessionState.SIGNED_OUT);
        }
        return requireNonNull(start(
                asUser,
                signInContext,
                owner,
                proven,
                SessionTicket.create(secrets, new SessionId(ids.next(SessionId.PREFIX)))));
    }

    /** Null if the ticket's session has ended meanwhile. */
    private @Nullable SignInOutcome start(
            LedgerTransaction transaction,
            SignInContext signInContext,
            ResourceOwner owner,
            Authentication proven,
            SessionTicket ticket) {
        SignInOptions options = signInContext.options();
        PortalSignInOptions bound =
                options.portal() != null && options.portal().actingRole().isBound() ? options.portal() : null;
        SessionLimits limits = SessionLimits.of(signInContext.tenant().settings());
        SessionRecord session = new SessionRecord(
                ticket.id(),
                owner.account().id(),
                SessionState.ACTIVE,
                proven,
                signInContext.tenant().fingerprints().of(ticket.text()),
                bound == null ? limits : limits.within(SessionLimits.BOUND),
                clock.instant());
        if (!transaction.decide(new StartSession(
                session.id(),
                session.userId(),
                signInContext.client().id(),
                signInContext.surface(),
                proven,
                session.secret(),
                session.limits(),
                signInContext.context().request().sessionOrigin().named(options.deviceName())))) {
            return null;
        }
        alerts.note(transaction, signInContext, owner.account(), session.id());
        cap.enforce(transaction, signInContext.tenant(), session.userId(), session.id());
        if (bound != null) {
            SessionBindings.bind(transaction, signInContext.context(), session, bound.deviceId(), bound.trust());
        }
        return started(transaction, signInContext, owner, ticket, session);
    }

    private SignInOutcome started(
            LedgerTransaction transaction,
            SignInContext signInContext,
            ResourceOwner owner,
            SessionTicket ticket,
            SessionRecord session) {
        SignInOptions options = signInContext.options();
        return new SignInOutcome.Started(
                signInContext,
                ticket.text(),
                session,
                signInContext.policy().endsInBrowserSession() || options.code()
                        ? null
                        : tokens.tokens(transaction, signInContext, session, owner),
                options.code() ? tokens.code(transaction, signInContext, session) : null);
    }
}
