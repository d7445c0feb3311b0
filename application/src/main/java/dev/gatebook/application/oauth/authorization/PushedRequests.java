package dev.gatebook.application.oauth.authorization;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Fingerprints;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import reactor.core.publisher.Mono;

/** Pushed authorization requests (RFC 9126). One must be opened soon, may then take its time, and gives one code. */
@ApplicationService
public final class PushedRequests {
    public static final Duration TO_OPEN = Duration.ofSeconds(90);
    public static final String URI_PREFIX = "urn:ietf:params:oauth:request_uri:";
    private static final Duration TO_FINISH = Duration.ofMinutes(30);
    private static final int MAX_LENGTH = 16 * 1024;
    private static final Refusal UNKNOWN = Refusal.malformed(
            "invalid_request_uri", "The request_uri is unknown, used, expired or another application's.");

    /** The parameters are sealed, since a hint names a person. */
    public record Pushed(
            @StoredAs("client_id") ApplicationId clientId,
            @StoredAs("parameters") Personal<String> parameters,
            @StoredAs("opens_until") Instant opensUntil,
            @StoredAs("opened") boolean opened) {}

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final SecretGenerator secrets;
    private final Clock clock;

    public PushedRequests(Ledger ledger, TransientRecords transientRecords, SecretGenerator secrets, Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.secrets = secrets;
        this.clock = clock;
    }

    public Secret newUri() {
        return secrets.secret(URI_PREFIX);
    }

    /** Keeps the encoded parameters of a checked request. */
    public Mono<Void> push(RequestContext context, CodeRequest request, String parameters) {
        if (parameters.length() > MAX_LENGTH) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, "invalid_request", "A pushed request must be at most 16 KiB.");
        }
        Instant now = clock.instant();
        Pushed pushed = new Pushed(
                request.client().id(),
                new Personal<>(Owner.day(LocalDate.now(clock)), parameters),
                now.plus(TO_OPEN),
                false);
        return ledger.run(
                context.origin(),
                transaction -> transaction
                        .transients()
                        .put(
                                recordOf(transaction.vault().fingerprints(), requireNonNull(request.pushedAs())),
                                pushed,
                                pushed.opensUntil()));
    }

    public Mono<String> parameters(RequestContext context, ApplicationId client, Secret uri, boolean opening) {
        TransientRecord<Pushed> entry = recordOf(context.tenant().fingerprints(), uri);
        Mono<Pushed> opened = opening
                ? ledger.write(context.origin(), transaction -> open(transaction, entry, client))
                : transientRecords.peek(context.tenantId(), entry);
        return opened.filter(pushed -> pushed.opened() && pushed.clientId().equals(client))
                .mapNotNull(pushed -> pushed.parameters().value())
                .switchIfEmpty(Mono.error(UNKNOWN));
    }

    private Pushed open(LedgerTransaction transaction, TransientRecord<Pushed> entry, ApplicationId client) {
        Pushed pushed = transaction.transients().read(entry);
        if (pushed == null
                || !pushed.clientId().equals(client)
                || !clock.instant().isBefore(pushed.opensUntil())) {
            throw UNKNOWN;
        }
        Pushed opened = new Pushed(client, pushed.parameters(), pushed.opensUntil(), true);
        transaction.transients().put(entry, opened, clock.instant().plus(TO_FINISH));
        return opened;
    }

    static void spend(LedgerTransaction transaction, Secret uri) {
        TransientRecord<Pushed> entry = recordOf(transaction.vault().fingerprints(), uri);
        if (transaction.transients().read(entry) == null) {
            throw UNKNOWN;
        }
        transaction.transients().remove(entry);
    }

    private static TransientRecord<Pushed> recordOf(Fingerprints fingerprints, Secret uri) {
        return new TransientRecord<>("pushed_request", fingerprints.of(uri).value(), Pushed.class);
    }
}
