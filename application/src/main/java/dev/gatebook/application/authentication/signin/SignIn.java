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
import dev.gatebook.application.oauth.token.TokenIssuer;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.session.StartSession;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Every way in ends here. Whatever proved the first factor, the same steps follow in one write: the account must be
 * active and unlocked, the tenant's own rules must allow it, then comes a second factor, then a demanded new password, and only then a session.
 */
public final class SignIn {
    private final Challenges challenges;
    private final Links links;
    private final TokenIssuer tokens;
    private final SessionCap cap;
    private final Mint mint;
    private final Clock clock;
    private final UnfamiliarSignInAlerts familiar;
    private final SignInRules rules;

    public SignIn(
            Challenges challenges,
            Links links,
            TokenIssuer tokens,
            SessionCap cap,
            Mint mint,
            Clock clock,
            SignInRules rules,
            UnfamiliarSignInAlerts familiar) {
        this.challenges = challenges;
        this.links = links;
        this.tokens = tokens;
        this.cap = cap;
        this.mint = mint;
        this.clock = clock;
        this.rules = rules;
        this.familiar = familiar;
    }

    /** For an account as it was read before this write. What the decision rests on is checked again at the commit. */
    public SignInOutcome admit(LedgerTransaction write, SignInContext door, ResourceOwner who, ProvenFactors evidence) {
        Account account = who.account();
        if (!account.isActive()) {
            return ClaimedIdentity.of(door, account).fail(write, SignInFailure.ACCOUNT_DISABLED);
        }
        write.require(Precondition.Kind.USER_TAKEN_UP.of(account.id()), SignInFailure.INVALID_CREDENTIALS.refusal());
        write.require(Precondition.Kind.USER_ACTIVE.of(account.id()), SignInFailure.ACCOUNT_DISABLED.refusal());
        if (evidence.contact() != null) {
            write.require(Precondition.Kind.CONTACT_HELD.of(account.id(), evidence.contact()), User.OUTDATED);
        }
        Account.Password password = account.password();
        if (password != null) {
            write.require(
                    Precondition.Kind.PASSWORD_CURRENT.of(account.id(), password.hash()),
                    SignInFailure.INVALID_CREDENTIALS.refusal());
            if (!password.mustBeReset()) {
                write.require(
                        Precondition.Kind.PASSWORD_SERVES.of(account.id()),
                        SignInFailure.PASSWORD_CHANGE_REQUIRED.refusal());
            }
        }
        return admitChanged(write, door, who, evidence);
    }

    /** For an active account as this very write has made or changed it. */
    public SignInOutcome admitChanged(
            LedgerTransaction write, SignInContext door, ResourceOwner who, ProvenFactors evidence) {
        Account account = who.account();
        Authentication proven = evidence.authentication();
        SignInRules.Ruling ruling = rules.on(write, door, account, proven);
        if (ruling.refused() != null) {
            return ruling.refused();
        }
        if (proven.acr() != Authentication.Level.AAL2) {
            if (account.hasFactor()) {
                SignInOutcome locked =
                        Lockout.SECOND_STEP.refuse(write, ClaimedIdentity.of(door, account), clock.instant());
                return locked != null ? locked : challenges.demand(write, door, account, evidence);
            }
            write.require(Precondition.Kind.NO_FACTOR.of(account.id()), User.OUTDATED);
            PortalSignInOptions seat = door.wish().seat();
            if (ruling.requiresMfa()
                    || account.factors().mustEnrol()
                    || (seat != null && seat.needsFactor())
                    || door.tenant().settings().flag(Setting.MFA_REQUIRED)) {
                return challenges.demand(write, door, account, evidence);
            }
        }
        if (needsNewPassword(door, account, proven)) {
            Secret token = links.issueReset(write, door.tenant(), account.id(), proven);
            return ClaimedIdentity.of(door, account)
                    .fail(write, SignInFailure.PASSWORD_CHANGE_REQUIRED)
                    .carrying("reset_token", token.value());
        }
        return startSession(write, door, who, proven);
    }

    /** For a user whom this very write has made, with a password of their own choice. */
    public SignInOutcome admitNewcomer(LedgerTransaction write, SignInContext door, Account account) {
        return admitChanged(
                write,
                door,
                ResourceOwner.plain(account),
                ProvenFactors.of(Authentication.byPassword(clock.instant())));
    }

    /** A demand holds for every way in. A password's age counts only where it was used. */
    private boolean needsNewPassword(SignInContext door, Account account, Authentication proven) {
        Account.Password password = account.password();
        return password != null
                && (password.mustBeReset()
                        || (proven.amr().contains(Authentication.Method.PWD)
                                && PasswordPolicy.of(door.tenant().settings())
                                        .hasExpired(password.setAt(), clock.instant())));
    }

    /** A browser has one session: its own user's sign-in renews it under a new ticket, and another user's ends it. */
    private SignInOutcome startSession(
            LedgerTransaction write, SignInContext door, ResourceOwner who, Authentication proven) {
        door.tenant().guard(write);
        door.client().guard(write);
        UserId user = who.account().id();
        LedgerTransaction asUser = write.as(Actor.user(user));
        SessionRecord earlier = door.earlierSession();
        if (earlier != null && earlier.userId().equals(user)) {
            SignInOutcome renewed = start(asUser, door, who, proven, SessionTicket.create(mint, earlier.id()));
            if (renewed != null) {
                return renewed;
            }
        } else if (earlier != null) {
            SessionEnding.end(
                    write.as(Actor.user(earlier.userId())), earlier.userId(), earlier.id(), SessionState.SIGNED_OUT);
        }
        return requireNonNull(start(asUser, door, who, proven, SessionTicket.create(mint)));
    }

    /** Null if the ticket's session has ended meanwhile. */
    private @Nullable SignInOutcome start(
            LedgerTransaction write,
            SignInContext door,
            ResourceOwner who,
            Authentication proven,
            SessionTicket ticket) {
        SignInOptions wish = door.wish();
        PortalSignInOptions bound = wish.seat() != null && wish.seat().persona().isBound() ? wish.seat() : null;
        SessionLimits limits = SessionLimits.of(door.tenant().settings());
        SessionRecord session = new SessionRecord(
                ticket.id(),
                who.account().id(),
                SessionState.ACTIVE,
                proven,
                door.tenant().fingerprints().of(ticket.text()),
                bound == null ? limits : limits.within(SessionLimits.BOUND),
                clock.instant());
        if (!write.decide(new StartSession(
                session.id(),
                session.userId(),
                door.client().id(),
                door.surface(),
                proven,
                session.secret(),
                session.limits(),
                door.call().request().whereabouts().named(wish.deviceName())))) {
            return null;
        }
        familiar.note(write, door, who.account(), session.id());
        cap.makeRoom(write, door.tenant(), session.userId(), session.id());
        if (bound != null) {
            SessionBindings.bind(write, door.call(), session, bound.deviceId(), bound.trust());
        }
        TokenRequestContext issuance = new TokenRequestContext(door.call(), door.surface(), door.client(), null);
        return new SignInOutcome.Started(
                door,
                ticket.text(),
                session,
                door.surface() == Surface.OAUTH || wish.code()
                        ? null
                        : tokens.ofNewSession(write, issuance, session, who, wish.scopes(), wish.persona()),
                wish.code()
                        ? tokens.codeOfNewSession(write, issuance, session, wish.scopes(), wish.codeChallenge())
                        : null);
    }
}
