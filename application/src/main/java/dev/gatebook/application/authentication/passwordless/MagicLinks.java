package dev.gatebook.application.authentication.passwordless;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.accounts.account.UserRegistration;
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
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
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
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** An address has one link at a time. Reading it spends nothing, so a mail scanner does no harm. */
public final class MagicLinks {
    /** It is for the account that the address had then. A page keeps in it what the sign-in was for. */
    public record Link(
            Fingerprint secret,
            Surface surface,
            @Nullable UserId userId,
            Personal<Email> sentTo,
            Personal<Map<String, String>> purpose) {}

    private final Ledger ledger;
    private final TransientRecords slots;
    private final Users users;
    private final RateLimits limits;
    private final MailQueue mail;
    private final ContactSignIn contacts;
    private final Mint mint;
    private final Clock clock;
    private final Captchas captchas;

    public MagicLinks(
            Ledger ledger,
            TransientRecords slots,
            Users users,
            RateLimits limits,
            MailQueue mail,
            ContactSignIn contacts,
            Mint mint,
            Clock clock,
            Captchas captchas) {
        this.ledger = ledger;
        this.slots = slots;
        this.users = users;
        this.limits = limits;
        this.mail = mail;
        this.contacts = contacts;
        this.mint = mint;
        this.clock = clock;
        this.captchas = captchas;
    }

    /** The link leads to the application's own page. The answer is the same whether or not the address has an account. */
    public Mono<Void> sendFor(
            SignInContext door, @Nullable String address, @Nullable String redirectUrl, boolean create) {
        Email email = Email.parse("email", Input.required("email", address));
        RedirectUri page = Links.allowedPage(door.tenant(), Input.required("redirect_url", redirectUrl));
        if (create) {
            UserRegistration.requireSignUp(door.tenant());
        }
        return send(door, email, page, create, Map.of());
    }

    public Mono<Void> sendHosted(SignInContext door, @Nullable String address, Map<String, String> purpose) {
        door.requireOffered(Setting.SIGN_IN_MAGIC_LINK);
        return send(
                door,
                Email.parse("email", Input.required("email", address)),
                new RedirectUri(door.tenant().issuer() + "/magic-link"),
                false,
                purpose);
    }

    public Mono<Link> read(TenantContext tenant, Surface surface, Secret token) {
        return Mono.just(token.value().split("\\.", 2)[0])
                .filter(key -> key.matches("[\\w-]{1,64}"))
                .flatMap(key -> slots.peek(tenant.id(), slot(key)))
                .filter(link -> link.surface() == surface
                        && link.sentTo().value() != null
                        && link.secret().matches(tenant.fingerprints().of(token)))
                .switchIfEmpty(Mono.error(Links.INVALID));
    }

    /** A lockout leaves the link unspent. */
    public Mono<SignInOutcome> signIn(SignInContext door, Secret token) {
        door.requireOffered(Setting.SIGN_IN_MAGIC_LINK);
        TenantContext tenant = door.tenant();
        return limits.byAddress(door.call(), null)
                .then(read(tenant, door.surface(), token))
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
                                        door,
                                        email.identifier(),
                                        found.orElse(null),
                                        Authentication.Method.EMAIL,
                                        write -> {
                                            TransientRecord<Link> slot = slot(keyOf(tenant, email));
                                            Link stored = write.read(slot);
                                            if (stored == null
                                                    || !stored.secret().equals(link.secret())) {
                                                throw Links.INVALID;
                                            }
                                            SignInOutcome.Failed locked = Lockout.bar(
                                                    write,
                                                    new ClaimedIdentity(door, email.identifier(), user),
                                                    clock.instant());
                                            if (locked == null) {
                                                write.remove(slot);
                                            }
                                            return locked;
                                        });
                            });
                });
    }

    private Mono<Void> send(
            SignInContext door, Email email, RedirectUri page, boolean create, Map<String, String> purpose) {
        TenantContext tenant = door.tenant();
        Mono<Void> work = users.accountNamed(tenant.id(), email.identifier())
                .singleOptional()
                .flatMap(found -> ledger.run(door.call().origin(), write -> {
                    ClaimedIdentity claim = new ClaimedIdentity(
                            door, email.identifier(), found.map(Account::id).orElse(null));
                    write.record(new PasswordlessRequested(
                            claim.userId(),
                            claim.personal(),
                            PasswordlessRequested.Means.LINK,
                            door.client().id(),
                            door.surface()));
                    if (found.map(Account::isActive).orElse(create)) {
                        Secret token = mint.secret(keyOf(tenant, email) + ".");
                        Duration lifetime = tenant.settings().seconds(Setting.MAGIC_LINK_TTL);
                        Instant until = clock.instant().plus(lifetime);
                        write.put(
                                slot(keyOf(tenant, email)),
                                new Link(
                                        tenant.fingerprints().of(token),
                                        door.surface(),
                                        claim.userId(),
                                        new Personal<>(claim.owner(), email),
                                        new Personal<>(claim.owner(), purpose)),
                                until);
                        mail.post(
                                write,
                                tenant,
                                claim.owner(),
                                email,
                                MessageText.magicLink(
                                        tenant.name(), new Secret(page.withQuery("token=" + token.value())), lifetime),
                                until);
                    }
                }));
        return limits.byAddress(door.call(), email.identifier())
                .then(captchas.demand(door.call(), email.identifier()))
                .then(limits.message(door.call(), email))
                .then(Links.inSteadyTime(work));
    }

    private static String keyOf(TenantContext tenant, Email email) {
        return tenant.fingerprints()
                .of(new Secret("magic link " + email.value()))
                .value()
                .substring(0, 22);
    }

    private static TransientRecord<Link> slot(String key) {
        return new TransientRecord<>("magic_link", key, Link.class);
    }
}
