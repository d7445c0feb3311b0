package dev.gatebook.application.authentication.passwordless;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.registration.SelfSignUp;
import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.signin.PasswordlessRequested;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** An address has one link at a time. Reading it spends nothing, so a mail scanner does no harm. */
@ApplicationService
public final class MagicLinks {
    /** It is for the account that the address had then. A page keeps in it what the sign-in was for. */
    public record MagicLink(
            @StoredAs("secret") Fingerprint secret,
            @StoredAs("surface") Surface surface,
            @StoredAs("user_id") @Nullable UserId userId,
            @StoredAs("sent_to") Personal<Email> sentTo,
            @StoredAs("purpose") Personal<Map<String, String>> purpose) {}

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final Users users;
    private final RateLimits limits;
    private final MailQueue mail;
    private final ContactSignIn contacts;
    private final SecretGenerator secrets;
    private final Clock clock;
    private final Captchas captchas;

    public MagicLinks(
            Ledger ledger,
            TransientRecords transientRecords,
            Users users,
            RateLimits limits,
            MailQueue mail,
            ContactSignIn contacts,
            SecretGenerator secrets,
            Clock clock,
            Captchas captchas) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.users = users;
        this.limits = limits;
        this.mail = mail;
        this.contacts = contacts;
        this.secrets = secrets;
        this.clock = clock;
        this.captchas = captchas;
    }

    /** The link leads to the application's own page. The answer is the same whether or not the address has an account. */
    public Mono<Void> sendFor(
            SignInContext signInContext, @Nullable String address, @Nullable String redirectUrl, boolean create) {
        Email email = Email.parse("email", Input.required("email", address));
        RedirectUri page = Links.allowedPage(signInContext.tenant(), Input.required("redirect_url", redirectUrl));
        if (create) {
            SelfSignUp.requireOpen(signInContext.tenant());
        }
        return send(signInContext, email, page, create, Map.of());
    }

    public Mono<Void> sendHosted(SignInContext signInContext, @Nullable String address, Map<String, String> purpose) {
        signInContext.requireOffered(Setting.SIGN_IN_MAGIC_LINK);
        return send(
                signInContext,
                Email.parse("email", Input.required("email", address)),
                new RedirectUri(signInContext.tenant().issuer() + "/magic-link"),
                false,
                purpose);
    }

    public Mono<MagicLink> read(TenantContext tenant, Surface surface, Secret token) {
        return Mono.just(token.value().split("\\.", 2)[0])
                .filter(key -> key.matches("[\\w-]{1,64}"))
                .flatMap(key -> transientRecords.peek(tenant.id(), recordOf(key)))
                .filter(link -> link.surface() == surface
                        && link.sentTo().value() != null
                        && link.secret().matches(tenant.fingerprints().of(token)))
                .switchIfEmpty(Mono.error(Links.INVALID));
    }

    /** A lockout leaves the link unspent. */
    public Mono<SignInOutcome> signIn(SignInContext signInContext, Secret token) {
        signInContext.requireOffered(Setting.SIGN_IN_MAGIC_LINK);
        TenantContext tenant = signInContext.tenant();
        return limits.byAddress(signInContext.context(), null)
                .then(read(tenant, signInContext.surface(), token))
                .flatMap(link -> {
                    Email email = requireNonNull(link.sentTo().value());
                    return users.accountNamed(tenant.id(), email.identifier())
                            .singleOptional()
                            .flatMap(found -> {
                                UserId user = found.map(Account::id).orElse(null);
                                if (link.userId() != null && !link.userId().equals(user)) {
                                    throw Links.INVALID;
                                }
                                return contacts.enter(
                                        signInContext,
                                        email.identifier(),
                                        found.orElse(null),
                                        Authentication.Method.EMAIL,
                                        transaction -> {
                                            TransientRecord<MagicLink> entry = recordOf(keyOf(tenant, email));
                                            MagicLink stored =
                                                    transaction.transients().read(entry);
                                            if (stored == null
                                                    || !stored.secret().equals(link.secret())) {
                                                throw Links.INVALID;
                                            }
                                            SignInOutcome.Failed locked = Lockout.bar(
                                                    transaction,
                                                    new ClaimedIdentity(signInContext, email.identifier(), user),
                                                    clock.instant());
                                            if (locked == null) {
                                                transaction.transients().remove(entry);
                                            }
                                            return locked;
                                        });
                            });
                });
    }

    private Mono<Void> send(
            SignInContext signInContext, Email email, RedirectUri page, boolean create, Map<String, String> purpose) {
        TenantContext tenant = signInContext.tenant();
        Mono<Void> work = users.accountNamed(tenant.id(), email.identifier())
                .singleOptional()
                .flatMap(found -> ledger.run(signInContext.context().origin(), transaction -> {
                    ClaimedIdentity claimed = new ClaimedIdentity(
                            signInContext,
                            email.identifier(),
                            found.map(Account::id).orElse(null));
                    transaction.record(new PasswordlessRequested(
                            claimed.userId(),
                            claimed.personal(),
                            PasswordlessRequested.Means.LINK,
                            signInContext.client().id(),
                            signInContext.surface()));
                    if (found.map(Account::isActive).orElse(create)) {
                        Secret token = secrets.secret(keyOf(tenant, email) + ".");
                        Duration lifetime = tenant.settings().seconds(Setting.MAGIC_LINK_TTL);
                        Instant until = clock.instant().plus(lifetime);
                        transaction
                                .transients()
                                .put(
                                        recordOf(keyOf(tenant, email)),
                                        new MagicLink(
                                                tenant.fingerprints().of(token),
                                                signInContext.surface(),
                                                claimed.userId(),
                                                new Personal<>(claimed.owner(), email),
                                                new Personal<>(claimed.owner(), purpose)),
                                        until);
                        mail.post(
                                transaction,
                                tenant,
                                claimed.owner(),
                                email,
                                MessageText.magicLink(
                                        tenant.name(), new Secret(page.withQuery("token=" + token.value())), lifetime),
                                until);
                    }
                }));
        return limits.byAddress(signInContext.context(), email.identifier())
                .then(captchas.demand(signInContext.context(), email.identifier()))
                .then(limits.message(signInContext.context(), email))
                .then(Links.inSteadyTime(work));
    }

    private static String keyOf(TenantContext tenant, Email email) {
        return tenant.fingerprints()
                .of(new Secret("magic link " + email.value()))
                .value()
                .substring(0, 22);
    }

    private static TransientRecord<MagicLink> recordOf(String key) {
        return new TransientRecord<>("magic_link", key, MagicLink.class);
    }
}
