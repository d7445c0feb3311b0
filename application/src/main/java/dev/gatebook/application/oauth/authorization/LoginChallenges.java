package dev.gatebook.application.oauth.authorization;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Holds an authorization request while the application's own page signs the person in. Only the browser that made it can take it up, once. */
public final class LoginChallenges {
    private static final Duration LIFETIME = Duration.ofMinutes(30);
    private static final Refusal UNKNOWN = Refusal.malformed(
            "invalid_challenge", "The login_challenge is unknown, used, expired or another browser's.");
    private static final Refusal NO_SESSION = Refusal.unauthenticated(
            "invalid_sso_token", "The SSO token is unknown, has ended, or is older than the request allows.");

    /** The parameters are sealed, since a hint names a person. */
    public record Held(Personal<String> parameters, Fingerprint browser, Instant since) {}

    public record Accepted(String parameters, SessionRecord session, Instant since) {}

    /** What a page posts. */
    public record Acceptance(
            @Nullable Secret loginChallenge, @Nullable Secret ssoToken) {}

    public record Parked(Personal<Acceptance> acceptance) {}

    private final Ledger ledger;
    private final TransientRecords slots;
    private final LiveSessions sessions;
    private final RateLimits limits;
    private final Mint mint;
    private final Clock clock;

    public LoginChallenges(
            Ledger ledger, TransientRecords slots, LiveSessions sessions, RateLimits limits, Mint mint, Clock clock) {
        this.ledger = ledger;
        this.slots = slots;
        this.sessions = sessions;
        this.limits = limits;
        this.mint = mint;
        this.clock = clock;
    }

    public Mono<Secret> hold(RequestContext call, String parameters, Secret browser) {
        Secret challenge = mint.secret("");
        Instant now = clock.instant();
        Held held = new Held(
                new Personal<>(Owner.day(LocalDate.now(clock)), parameters),
                call.tenant().fingerprints().of(browser),
                now);
        return limits.byAddress(call, null)
                .then(ledger.run(call.origin(), write -> write.put(slot(call, challenge), held, now.plus(LIFETIME))))
                .thenReturn(challenge);
    }

    /** Keeps an answer for a minute under a handle, which can travel in a URL as the token must not. */
    public Mono<Secret> park(RequestContext call, Acceptance acceptance) {
        Secret handle = mint.secret("");
        Parked parked = new Parked(new Personal<>(Owner.day(LocalDate.now(clock)), acceptance));
        return slots.peek(call.tenantId(), slot(call, Input.required("login_challenge", acceptance.loginChallenge())))
                .switchIfEmpty(Mono.error(UNKNOWN))
                .then(limits.byAddress(call, null))
                .then(ledger.run(
                        call.origin(),
                        write -> write.put(
                                parking(call, handle), parked, clock.instant().plusSeconds(60))))
                .thenReturn(handle);
    }

    public Mono<Acceptance> parked(RequestContext call, Secret handle) {
        return slots.peek(call.tenantId(), parking(call, handle))
                .mapNotNull(parked -> parked.acceptance().value())
                .switchIfEmpty(Mono.error(UNKNOWN));
    }

    /** Spends nothing. */
    public Mono<Accepted> read(RequestContext call, Secret challenge, @Nullable Secret browser, Secret ticket) {
        return slots.peek(call.tenantId(), slot(call, challenge))
                .filter(held -> browser != null
                        && held.parameters().value() != null
                        && held.browser().matches(call.tenant().fingerprints().of(browser)))
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(held -> sessions.resume(call.tenant(), ticket)
                        .map(session ->
                                new Accepted(requireNonNull(held.parameters().value()), session, held.since())))
                .switchIfEmpty(Mono.error(NO_SESSION));
    }

    /** The session must serve the request, or have been started for it. */
    public Mono<Void> spend(RequestContext call, Secret challenge, CodeRequest request, Accepted accepted) {
        if (!request.accepts(accepted.session(), clock.instant())
                && accepted.session().startedAt().isBefore(accepted.since())) {
            return Mono.error(NO_SESSION);
        }
        return ledger.run(call.origin(), write -> {
            if (write.read(slot(call, challenge)) == null) {
                throw UNKNOWN;
            }
            write.remove(slot(call, challenge));
        });
    }

    private static TransientRecord<Held> slot(RequestContext call, Secret challenge) {
        return new TransientRecord<>(
                "login_challenge", call.tenant().fingerprints().of(challenge).value(), Held.class);
    }

    private static TransientRecord<Parked> parking(RequestContext call, Secret handle) {
        return new TransientRecord<>(
                "login_acceptance", call.tenant().fingerprints().of(handle).value(), Parked.class);
    }
}
