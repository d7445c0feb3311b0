package dev.gatebook.application.directory.link;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

@ApplicationService
public final class Links {
    public static final Refusal INVALID = Refusal.malformed(
                    "invalid_link", "This link has expired, was already used, or was replaced by a newer one.")
            .shownAs(Text.of("refusal.invalid_link"));

    // Well above what either case takes.
    private static final Duration ANSWER_TIME = Duration.ofMillis(250);

    public enum Purpose implements Choice {
        VERIFY_EMAIL(Setting.VERIFICATION_TTL),
        CONFIRM_EMAIL(Setting.VERIFICATION_TTL),
        RESET_PASSWORD(Setting.RESET_TTL);

        private final Setting lifetime;

        Purpose(Setting lifetime) {
            this.lifetime = lifetime;
        }
    }

    /** A link's token, the hosted page that takes it, and how long it works. */
    public record Issued(Secret token, Secret url, Duration lifetime) {}

    /** What a link stands for. One that was handed over at a sign-in has what that sign-in proved, and no address. */
    public record Link(
            @StoredAs("purpose") Purpose purpose,
            @StoredAs("user_id") UserId userId,
            @StoredAs("secret") Fingerprint secret,
            @StoredAs("sent_to") Personal<Email> sentTo,
            @StoredAs("proven") @Nullable Authentication proven) {}

    private final TransientRecords transientRecords;
    private final SecretGenerator secrets;
    private final Clock clock;

    public Links(TransientRecords transientRecords, SecretGenerator secrets, Clock clock) {
        this.transientRecords = transientRecords;
        this.secrets = secrets;
        this.clock = clock;
    }

    /** An application's own page that a link may lead to. */
    public static RedirectUri allowedPage(TenantContext tenant, String url) {
        if (!tenant.settings().lists(Setting.ALLOWED_REDIRECT_URLS, () -> url)) {
            throw Refusal.invalid(
                    "redirect_url_not_allowed",
                    "redirect_url",
                    "must be one of the tenant's setting allowed_redirect_urls");
        }
        return new RedirectUri(url);
    }

    /** So that an answer's time does not say whether an address has an account. */
    public static <T> Mono<T> inSteadyTime(Mono<T> work) {
        return Mono.zip(work.singleOptional(), Mono.delay(ANSWER_TIME)).flatMap(both -> Mono.justOrEmpty(both.getT1()));
    }

    public Issued issue(
            LedgerTransaction transaction, TenantContext tenant, Purpose purpose, UserId user, Email sentTo) {
        return issue(transaction, tenant, purpose, user, sentTo, null);
    }

    /** For a sign-in that demands a new password. */
    public Secret issueReset(LedgerTransaction transaction, TenantContext tenant, UserId user, Authentication proven) {
        return issue(transaction, tenant, Purpose.RESET_PASSWORD, user, null, proven)
                .token();
    }

    private Issued issue(
            LedgerTransaction transaction,
            TenantContext tenant,
            Purpose purpose,
            UserId user,
            @Nullable Email sentTo,
            @Nullable Authentication proven) {
        Secret token = secrets.secret(user.value().substring(UserId.PREFIX.length()));
        Duration lifetime = tenant.settings().seconds(purpose.lifetime);
        transaction
                .transients()
                .put(
                        recordOf(purpose, user),
                        new Link(
                                purpose,
                                user,
                                tenant.fingerprints().of(token),
                                new Personal<>(Owner.user(user), sentTo),
                                proven),
                        clock.instant().plus(lifetime));
        return new Issued(
                token,
                new Secret(tenant.issuer() + "/" + purpose.value().replace('_', '-') + "?token=" + token.value()),
                lifetime);
    }

    /** Spends nothing. */
    public Mono<Link> read(TenantContext tenant, Purpose purpose, Secret token) {
        String user = UserId.PREFIX
                + token.value().substring(0, Math.min(Ulid.LENGTH, token.value().length()));
        return (Ulid.isId(UserId.PREFIX, user)
                        ? transientRecords.peek(tenant.id(), recordOf(purpose, new UserId(user)))
                        : Mono.<Link>empty())
                .filter(link -> link.secret().matches(tenant.fingerprints().of(token)))
                .switchIfEmpty(Mono.error(INVALID));
    }

    public static void spend(LedgerTransaction transaction, Link link) {
        TransientRecord<Link> entry = recordOf(link.purpose(), link.userId());
        Link stored = transaction.transients().read(entry);
        if (stored == null || !stored.secret().equals(link.secret())) {
            throw INVALID;
        }
        transaction.transients().remove(entry);
    }

    public static void cancel(LedgerTransaction transaction, UserId user, Purpose... purposes) {
        Arrays.stream(purposes).forEach(purpose -> transaction.transients().remove(recordOf(purpose, user)));
    }

    private static TransientRecord<Link> recordOf(Purpose purpose, UserId user) {
        return new TransientRecord<>("link", purpose.value() + " " + user.value(), Link.class);
    }
}
