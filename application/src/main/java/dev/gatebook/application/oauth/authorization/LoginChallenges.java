package dev.gatebook.application.oauth.authorization;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Holds an authorization request while the application's own page signs the person in. Only the browser that made it can take it up, once. */
@ApplicationService
public final class LoginChallenges {
    private static final Duration LIFETIME = Duration.ofMinutes(30);
    private static final Refusal UNKNOWN = Refusal.malformed(
            "invalid_challenge", "The login_challenge is unknown, used, expired or another browser's.");
    private static final Refusal NO_SESSION = Refusal.unauthenticated(
            "invalid_sso_token", "The SSO token is unknown, has ended, or is older than the request allows.");

    /** The parameters are sealed, since a hint names a person. */
    public record Held(
            @StoredAs("parameters") Personal<String> parameters,
            @StoredAs("browser") Fingerprint browser,
            @StoredAs("since") Instant since) {}

    public record Accepted(String parameters, SessionRecord session, Instant since) {}

    /** What a page posts. */
    public record Acceptance(
            @StoredAs("login_challenge") @Nullable Secret loginChallenge,
            @StoredAs("sso_token") @Nullable Secret ssoToken) {}

    public record PendingAcceptance(@StoredAs("acceptance") Personal<Acceptance> acceptance) {}

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final LiveSessions sessions;
    private final RateLimits limits;
    private final SecretGenerator secrets;
    private final Clock clock;

    public LoginChallenges(
            Ledger ledger,
            TransientRecords transientRecords,
            LiveSessions sessions,
            RateLimits limits,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.sessions = sessions;
        this.limits = limits;
        this.secrets = secrets;
        this.clock = clock;
    }

    public Mono<Secret> hold(RequestContext context, String parameters, Secret browser) {
        Secret challenge = secrets.secret("");
        Instant now = clock.instant();
        Held held = new Held(
                new Personal<>(Owner.day(LocalDate.now(clock)), parameters),
                context.tenant().fingerprints().of(browser),
                now);
        return limits.byAddress(context, null)
                .then(ledger.run(
                        context.origin(),
                        transaction ->
                                transaction.transients().put(recordOf(context, challenge), held, now.plus(LIFETIME))))
                .thenReturn(challenge);
    }

    /** Keeps an answer for a minute under a handle, which can travel in a URL as the token must not. */
    public Mono<Secret> park(RequestContext context, Acceptance acceptance) {
        Secret handle = secrets.secret("");
        PendingAcceptance parked = new PendingAcceptance(new Personal<>(Owner.day(LocalDate.now(clock)), acceptance));
        return transientRecords
                .peek(
                        context.tenantId(),
                        recordOf(context, Input.required("login_challenge", acceptance.loginChallenge())))
                .switchIfEmpty(Mono.error(UNKNOWN))
                .then(limits.byAddress(context, null))
                .then(ledger.run(
                        context.origin(),
                        transaction -> transaction
                                .transients()
                                .put(
                                        parking(context, handle),
                                        parked,
                                        clock.instant().plusSeconds(60))))
                .thenReturn(handle);
    }

    public Mono<Acceptance> parked(RequestContext context, Secret handle) {
        return transientRecords
                .peek(context.tenantId(), parking(context, handle))
                .mapNotNull(parked -> parked.acceptance().value())
                .switchIfEmpty(Mono.error(UNKNOWN));
    }

    /** Spends nothing. */
    public Mono<Accepted> read(RequestContext context, Secret challenge, @Nullable Secret browser, Secret ticket) {
        return transientRecords
                .peek(context.tenantId(), recordOf(context, challenge))
                .filter(held -> browser != null
                        && held.parameters().value() != null
                        && held.browser()
                                .matches(context.tenant().fingerprints().of(browser)))
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(held -> sessions.resume(context.tenant(), ticket)
                        .map(session ->
                                new Accepted(requireNonNull(held.parameters().value()), session, held.since())))
                .switchIfEmpty(Mono.error(NO_SESSION));
    }

    /** The session must serve the request, or have been started for it. */
    public Mono<Void> spend(RequestContext context, Secret challenge, CodeRequest request, Accepted accepted) {
        if (!request.accepts(accepted.session(), clock.instant())
                && accepted.session().startedAt().isBefore(accepted.since())) {
            return Mono.error(NO_SESSION);
        }
        return ledger.run(context.origin(), transaction -> {
            if (transaction.transients().read(recordOf(context, challenge)) == null) {
                throw UNKNOWN;
            }
            transaction.transients().remove(recordOf(context, challenge));
        });
    }

    private static TransientRecord<Held> recordOf(RequestContext context, Secret challenge) {
        return new TransientRecord<>(
                "login_challenge", context.tenant().fingerprints().of(challenge).value(), Held.class);
    }

    private static TransientRecord<PendingAcceptance> parking(RequestContext context, Secret handle) {
        return new TransientRecord<>(
                "login_acceptance", context.tenant().fingerprints().of(handle).value(), PendingAcceptance.class);
    }
}
