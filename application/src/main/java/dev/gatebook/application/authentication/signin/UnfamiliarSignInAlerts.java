package dev.gatebook.application.authentication.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.UserAgents;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.signin.UnfamiliarSignIn;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Tells a user of a sign-in from a device or a country that is new to them. Their first one is only remembered. */
@ApplicationService
public final class UnfamiliarSignInAlerts {

    private static final int REMEMBERED = 20;
    private static final Duration KEPT = Duration.ofDays(36_500);
    private static final Pattern VERSIONS = Pattern.compile("[0-9._]+");

    private static final int MAILS_AN_HOUR = 5;

    /** Keyed hashes, the newest first, and the times of the last mails. */
    public record Known(
            @StoredAs("devices") List<Fingerprint> devices,
            @StoredAs("countries") List<Fingerprint> countries,
            @StoredAs("announced") List<Instant> announced) {}

    private final GeoLocations locations;
    private final UserAgents userAgents;
    private final MailQueue mail;
    private final Clock clock;

    public UnfamiliarSignInAlerts(GeoLocations locations, UserAgents userAgents, MailQueue mail, Clock clock) {
        this.locations = locations;
        this.userAgents = userAgents;
        this.mail = mail;
        this.clock = clock;
    }

    public static void forget(LedgerTransaction transaction, UserId user) {
        transaction.transients().remove(recordOf(user));
    }

    /** A device is its user agent without version numbers, and the id that its client gives it. */
    void note(LedgerTransaction transaction, SignInContext signInContext, Account account, SessionId session) {
        TenantContext tenant = signInContext.tenant();
        Request request = signInContext.context().request();
        SessionOrigin from = request.sessionOrigin();
        String agent = requireNonNullElse(from.userAgent(), "");
        String country = locations.countryOf(from.ip());
        Fingerprint device = tenant.fingerprints()
                .of(new Secret(account.id().value() + "\n"
                        + VERSIONS.matcher(agent).replaceAll("") + "\n"
                        + request.named().deviceId() + "\n"
                        + signInContext.options().deviceName()));
        Fingerprint place = country == null
                ? null
                : tenant.fingerprints().of(new Secret(account.id().value() + " " + country));
        Known stored = transaction.transients().read(recordOf(account.id()));
        Known before = requireNonNullElse(stored, new Known(List.of(), List.of(), List.of()));
        Known after = new Known(with(before.devices(), device), with(before.countries(), place), before.announced());
        if (after.equals(before)) {
            return;
        }
        Instant now = clock.instant();
        boolean newDevice = stored != null && !before.devices().contains(device);
        boolean newCountry = !before.countries().isEmpty() && !after.countries().equals(before.countries());
        List<Instant> announced = new ArrayList<>(before.announced());
        announced.removeIf(time -> time.isBefore(now.minus(Duration.ofHours(1))));
        if ((newDevice || newCountry) && tenant.settings().flag(Setting.SIGN_IN_ANNOUNCE)) {
            transaction.record(new UnfamiliarSignIn(account.id(), session, newDevice, newCountry));
            // An address that the user has only typed in may be someone else's.
            if ((account.emailVerified() || !account.ownClaims()) && announced.size() < MAILS_AN_HOUR) {
                String name = transaction.externalCall(
                        UserAgents.class,
                        () -> Mono.fromSupplier(() -> userAgents.of(agent).name())
                                .subscribeOn(Schedulers.boundedElastic()));
                mail.post(
                        transaction,
                        tenant,
                        Owner.user(account.id()),
                        account.profile().email(),
                        MessageText.unfamiliarSignIn(tenant.name(), name, from.ip(), country));
                announced.add(now);
            }
        }
        transaction
                .transients()
                .put(recordOf(account.id()), new Known(after.devices(), after.countries(), announced), now.plus(KEPT));
    }

    private static List<Fingerprint> with(List<Fingerprint> known, @Nullable Fingerprint seen) {
        return seen == null || known.contains(seen)
                ? known
                : Stream.concat(Stream.of(seen), known.stream())
                        .limit(REMEMBERED)
                        .toList();
    }

    private static TransientRecord<Known> recordOf(UserId user) {
        return new TransientRecord<>("familiar", user.value(), Known.class);
    }
}
