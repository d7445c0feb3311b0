package dev.gatebook.application.accounts.password;

import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.signin.PasswordResetSignIn;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.RecoveredPassword;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.NewPasswords;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.user.IdentityEvent;
import dev.gatebook.domain.directory.user.PasswordResetRequested;
import dev.gatebook.domain.directory.user.ProveContact;
import dev.gatebook.domain.directory.user.SetPassword;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Mails a reset link, and takes the new password. A reset ends every session, and never enables an account. */
@ApplicationService
public final class PasswordRecovery implements PasswordResetSignIn {

    private final Ledger ledger;
    private final Users users;
    private final RateLimits limits;
    private final Links links;
    private final MailQueue mail;
    private final NewPasswords policy;
    private final Passwords passwords;
    private final SessionEnding sessions;
    private final SignIn signIn;
    private final Clock clock;
    private final Captchas captchas;

    public PasswordRecovery(
            Ledger ledger,
            Users users,
            RateLimits limits,
            Links links,
            MailQueue mail,
            NewPasswords policy,
            Passwords passwords,
            SessionEnding sessions,
            SignIn signIn,
            Clock clock,
            Captchas captchas) {
        this.ledger = ledger;
        this.users = users;
        this.limits = limits;
        this.links = links;
        this.mail = mail;
        this.policy = policy;
        this.passwords = passwords;
        this.sessions = sessions;
        this.signIn = signIn;
        this.clock = clock;
        this.captchas = captchas;
    }

    /** With a redirect URL, the link leads to the application's own page instead of the hosted one. */
    public Mono<Void> forgot(RequestContext context, @Nullable String address, @Nullable String redirectUrl) {
        Email email = Email.parse("email", Input.required("email", address));
        RedirectUri page = redirectUrl == null ? null : Links.allowedPage(context.tenant(), redirectUrl);
        Mono<Void> work = users.accountNamed(context.tenantId(), email.identifier())
                .singleOptional()
                .flatMap(account -> ledger.run(context.origin(), transaction -> {
                    if (account.isPresent() && account.get().opensBy(email.identifier())) {
                        send(transaction, context.tenant(), account.get().id(), email, page);
                    } else {
                        transaction.record(new PasswordResetRequested(
                                null,
                                new Personal<>(context.tenant().ownerOf(email.identifier()), email.identifier())));
                    }
                }));
        return limits.byAddress(context, email.identifier())
                .then(captchas.demand(context, email.identifier()))
                .then(limits.reset(context, email.identifier()))
                .then(limits.message(context, email))
                .then(Links.inSteadyTime(work));
    }

    public Mono<Void> sendLinkTo(RequestContext context, UserId user) {
        context.caller().authorityOverCredentials();
        return users.require(context.tenantId(), user)
                .map(Account::requireEmail)
                .flatMap(email -> limits.message(context, email)
                        .then(ledger.run(
                                context.origin(),
                                transaction -> send(transaction, context.tenant(), user, email, null))));
    }

    /** Whose password the link resets. */
    public Mono<Account> check(RequestContext context, Secret token) {
        return links.read(context.tenant(), Links.Purpose.RESET_PASSWORD, token)
                .flatMap(link -> accountOf(context, link));
    }

    public Mono<Void> reset(RequestContext context, Secret token, Secret password) {
        return reset(context, token, password, (transaction, account, link) -> true)
                .then();
    }

    @Override
    public Mono<SignInOutcome> resetAndSignIn(SignInContext signInContext, Secret token, Secret password) {
        return reset(
                signInContext.context(),
                token,
                password,
                (transaction, account, link) -> signIn.admitChanged(
                        transaction,
                        signInContext,
                        ResourceOwner.plain(account),
                        ProvenFactors.of(provenBy(signInContext.tenant(), link))));
    }

    /** For someone who has shown a code that went to this contact. The code is spent in the same write. */
    public Mono<Void> resetThrough(
            RequestContext context,
            Account account,
            Identifier contact,
            Secret password,
            Consumer<LedgerTransaction> spend) {
        TenantContext tenant = context.tenant();
        if (!account.opensBy(contact)) {
            throw SignInFailure.CONTACT_NOT_VERIFIED.refusal();
        }
        return policy.hash(tenant, account, password)
                .flatMap(hash -> sessions.revokeAllAndThen(
                        context.origin().as(Actor.user(account.id())), tenant.id(), account.id(), null, transaction -> {
                            spend.accept(transaction);
                            transaction.require(
                                    new UserPrecondition.HoldsContact(account.id(), contact), User.OUTDATED);
                            VaultRef stored = passwords
                                    .set(transaction, tenant, account.id(), hash, new SetPassword.Reset(null, false))
                                    .hash();
                            if (!account.hasFactor() && !account.hasVerified(contact)) {
                                transaction.decide(new ProveContact(account.id(), contact, true));
                            }
                            if (!account.hasFactor()) {
                                transaction.send(new IdentityEvent.UnlinkIdentity(account.id(), null));
                            }
                            RecoveredPassword.mark(transaction, account, stored, contact.channel(), clock.instant());
                            return true;
                        }))
                .then();
    }

    private interface Next<T> {
        T after(LedgerTransaction transaction, Account changed, Links.Link link);
    }

    /** A mailed link shows only the mailbox. A second factor that came just before the demand is not asked for again. */
    private Authentication provenBy(TenantContext tenant, Links.Link link) {
        Instant now = clock.instant();
        Authentication before = link.proven();
        if (before == null) {
            return Authentication.through(ContactChannel.EMAIL, Authentication.Method.PWD, now);
        }
        return before.isRecentAndStrong(tenant.settings().stepUpWindow(), now)
                ? before.with(Authentication.Method.PWD, Authentication.Level.AAL2, before.time())
                : new Authentication(
                        List.of(Authentication.Method.PWD), Authentication.Level.AAL1, now, before.through(), null);
    }

    /** A refused password leaves the link unspent. */
    private <T> Mono<T> reset(RequestContext context, Secret token, Secret password, Next<T> next) {
        TenantContext tenant = context.tenant();
        return limits.byAddress(context, null)
                .then(links.read(tenant, Links.Purpose.RESET_PASSWORD, token))
                .flatMap(link -> accountOf(context, link)
                        .flatMap(account -> policy.hash(tenant, account, password)
                                .flatMap(hash -> sessions.revokeAllAndThen(
                                        context.origin().as(Actor.user(account.id())),
                                        tenant.id(),
                                        account.id(),
                                        null,
                                        transaction -> {
                                            Links.spend(transaction, link);
                                            // Whoever enrolled a factor may not be the address's reader.
                                            SetPassword.Way way = new SetPassword.Reset(
                                                    link.sentTo().value(), !account.hasFactor());
                                            VaultRef stored = passwords
                                                    .set(transaction, tenant, account.id(), hash, way)
                                                    .hash();
                                            Authentication proven = provenBy(tenant, link);
                                            if (proven.through() != null && proven.acr() != Authentication.Level.AAL2) {
                                                RecoveredPassword.mark(
                                                        transaction,
                                                        account,
                                                        stored,
                                                        proven.through(),
                                                        clock.instant());
                                            }
                                            return next.after(
                                                    transaction,
                                                    account.with(new Account.Password(
                                                            List.of(stored), false, clock.instant())),
                                                    link);
                                        }))));
    }

    private Mono<Account> accountOf(RequestContext context, Links.Link link) {
        return users.require(context.tenantId(), link.userId())
                .onErrorMap(User.NOT_FOUND::equals, gone -> Links.INVALID)
                .filter(Account::isActive)
                .switchIfEmpty(Mono.error(User.DISABLED));
    }

    private void send(
            LedgerTransaction transaction, TenantContext tenant, UserId user, Email email, @Nullable RedirectUri page) {
        Links.Issued link = links.issue(transaction, tenant, Links.Purpose.RESET_PASSWORD, user, email);
        Secret url = page == null
                ? link.url()
                : new Secret(page.withQuery("token=" + link.token().value()));
        transaction.record(new PasswordResetRequested(user, new Personal<>(Owner.user(user), email.identifier())));
        mail.post(
                transaction,
                tenant,
                Owner.user(user),
                email,
                MessageText.passwordReset(tenant.name(), url, link.lifetime()));
    }
}
