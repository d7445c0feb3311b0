package dev.gatebook.application.tenancy.idempotency;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A key belongs to one caller and route, for a day. A request that is refused leaves it free. */
@ApplicationService
public final class Idempotency {
    private static final Duration KEPT = Duration.ofHours(24);
    private static final Duration LEASE = Duration.ofMinutes(1);
    private static final Pattern KEY = Pattern.compile("[ -~]{1,255}");

    private static final Refusal RUNNING = Refusal.conflict(
            "idempotency_key_in_use", "A request with this Idempotency-Key is still running. Try again shortly.");
    private static final Refusal LOST = Refusal.conflict(
            "idempotency_reply_lost",
            "The request with this Idempotency-Key was carried out, but its answer is no longer known.");
    private static final Refusal REUSED = Refusal.invalid(
            "idempotency_key_reused", "Idempotency-Key", "was already used with another body, or with other scopes");

    public record Reply(
            @StoredAs("status") int status,
            @StoredAs("content_type") @Nullable String contentType,
            @StoredAs("body") String body,
            @StoredAs("ledger_position") @Nullable String ledgerPosition) {}

    /** It has a reply once the request is answered. Before that, it may already have had its effect. */
    public record Entry(
            @StoredAs("running_until") Instant runningUntil,
            @StoredAs("request") @Nullable Fingerprint request,
            @StoredAs("reply") Personal<Reply> reply) {}

    /** One request's use of a key. With an earlier entry, that one's reply is the answer. */
    public record Use(
            RequestContext context,
            TransientRecord<Entry> entry,
            @Nullable Entry earlier) {}

    private final Ledger ledger;
    private final Clock clock;

    public Idempotency(Ledger ledger, Clock clock) {
        this.ledger = ledger;
        this.clock = clock;
    }

    public Mono<Use> begin(RequestContext context, String route, String key) {
        if (!KEY.matcher(key).matches()) {
            throw Refusal.invalid("Idempotency-Key", "must be 1 to 255 ASCII characters");
        }
        Caller caller = context.caller();
        String name = String.join(
                "\n",
                "idempotency",
                String.valueOf(caller.actor()),
                String.valueOf(caller.application()),
                String.valueOf(caller.actingParty()),
                route,
                key);
        TransientRecord<Entry> entry = new TransientRecord<>(
                "idempotency",
                context.tenant().fingerprints().of(new Secret(name)).value(),
                Entry.class);
        Entry running = new Entry(clock.instant().plus(LEASE), null, Personal.erased());
        return ledger.write(context.origin(), transaction -> {
                    Entry earlier = transaction.transients().read(entry);
                    if (earlier == null) {
                        transaction.transients().put(entry, running, running.runningUntil());
                    } else if (earlier.reply().value() == null) {
                        throw earlier.request() == null && clock.instant().isBefore(earlier.runningUntil())
                                ? RUNNING
                                : LOST;
                    }
                    return new Use(context, entry, earlier);
                })
                // The key is kept with the effect itself, so that not even a crash before the answer lets it happen
                // twice.
                .doOnNext(use -> context.request()
                        .report()
                        .effects()
                        .addToEach(transaction -> transaction
                                .on(context.tenantId())
                                .transients()
                                .put(entry, running, clock.instant().plus(KEPT))));
    }

    public Reply replay(Use use, String bodyDigest) {
        Entry earlier = requireNonNull(use.earlier());
        if (!fingerprint(use, bodyDigest).equals(earlier.request())) {
            throw REUSED;
        }
        return requireNonNull(earlier.reply().value());
    }

    /** A reply about a person is kept under their key, so it goes when they are erased. */
    public Mono<Void> finish(Use use, String bodyDigest, Reply reply) {
        Owner owner = requireNonNullElse(
                use.context().request().report().concernedPerson().get(), Owner.day(LocalDate.now(clock)));
        return ledger.run(
                use.context().origin(),
                transaction -> transaction
                        .transients()
                        .put(
                                use.entry(),
                                new Entry(Instant.EPOCH, fingerprint(use, bodyDigest), new Personal<>(owner, reply)),
                                clock.instant().plus(KEPT)));
    }

    public Mono<Void> release(Use use) {
        return ledger.run(
                use.context().origin(), transaction -> transaction.transients().remove(use.entry()));
    }

    /** A reply may hold a secret, so it is not for a token with fewer scopes. */
    private static Fingerprint fingerprint(Use use, String bodyDigest) {
        return use.context()
                .tenant()
                .fingerprints()
                .of(new Secret(bodyDigest + " "
                        + use.context().caller().scopes().stream()
                                .map(Scope::value)
                                .sorted()
                                .toList()));
    }
}
