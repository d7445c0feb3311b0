package dev.gatebook.application.oauth.device;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.oauth.authorization.ConsentPrompt;
import dev.gatebook.application.oauth.authorization.ConsentRequest;
import dev.gatebook.application.oauth.authorization.ConsentRequests;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.device.DeviceDecided;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import reactor.core.publisher.Mono;

/** Gives a device its codes, and takes the decision of the person who types one. */
public final class DeviceAuthorization {
    public static final Duration LIFETIME = Duration.ofMinutes(30);
    public static final Duration INTERVAL = Duration.ofSeconds(5);
    private static final int MAX_GUESSES = 10;
    private static final Duration GUESS_WINDOW = Duration.ofMinutes(15);
    private static final Refusal UNKNOWN =
            Refusal.malformed("invalid_user_code", "This code is not right, has expired or was already used.");
    private static final Refusal TOO_MANY =
            Refusal.forbidden("too_many_attempts", "Too many wrong codes. Try again in 15 minutes.");

    public record Codes(Secret deviceCode, UserCode userCode) {}

    private record Pending(TransientRecord<DeviceRequest> slot, DeviceRequest request) {}

    private final Ledger ledger;
    private final Applications applications;
    private final ConsentRequests offers;
    private final LiveSessions sessions;
    private final Mint mint;
    private final Clock clock;

    public DeviceAuthorization(
            Ledger ledger,
            Applications applications,
            ConsentRequests offers,
            LiveSessions sessions,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.applications = applications;
        this.offers = offers;
        this.sessions = sessions;
        this.mint = mint;
        this.clock = clock;
    }

    /** With no scope named, the device asks for those of OpenID Connect's that the application is allowed. */
    public Mono<Codes> start(RequestContext call, Client client, List<Scope> scopes, List<String> resources) {
        ApplicationConfig config = client.config();
        config.requireGrant(GrantType.DEVICE_CODE);
        DeviceRequest request = new DeviceRequest(
                client.id(),
                config.scopesToAsk(scopes.isEmpty() ? List.of(Scope.OPENID, Scope.PROFILE, Scope.EMAIL) : scopes),
                config.permitResources(resources),
                clock.instant().plus(LIFETIME),
                false,
                null);
        return ledger.write(call.origin(), write -> {
            UserCode userCode = UserCode.create(mint);
            while (write.read(userCode.slot(write.fingerprints())) != null) {
                userCode = UserCode.create(mint);
            }
            Secret deviceCode = mint.secret("");
            Fingerprint key = write.fingerprints().of(deviceCode);
            write.put(userCode.slot(write.fingerprints()), key, request.expiresAt());
            write.put(DeviceRequest.slot(key), request, request.keptUntil());
            return new Codes(deviceCode, userCode);
        });
    }

    public Mono<ConsentPrompt> ask(RequestContext call, SessionRecord session, UserCode code) {
        return find(call, session, code)
                .flatMap(pending -> offer(call, session, pending))
                .flatMap(offer -> offers.question(call.tenantId(), offer));
    }

    /** Anyone can start a device's request, so it gets only the scopes that the person was shown. */
    public Mono<Void> decide(
            RequestContext call, SessionRecord session, UserCode code, List<Scope> shown, boolean approved) {
        return find(call, session, code)
                .flatMap(pending -> offer(call, session, pending)
                        .map(whole -> whole.limitedTo(shown))
                        .flatMap(offer -> ledger.run(call.origin().as(Actor.user(session.userId())), write -> {
                            DeviceRequest request = write.read(pending.slot());
                            if (request == null || !request.awaitsDecision(clock.instant())) {
                                throw UNKNOWN;
                            }
                            write.put(
                                    pending.slot(),
                                    request.decided(approved ? offer.grant(request.resources(), null) : null),
                                    request.keptUntil());
                            write.record(
                                    new DeviceDecided(session.userId(), request.clientId(), offer.granted(), approved));
                            sessions.touch(write, call.tenant(), session.id());
                        })));
    }

    private Mono<ConsentRequest> offer(RequestContext call, SessionRecord session, Pending pending) {
        return applications
                .find(call.tenantId(), pending.request().clientId())
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(client -> offers.to(
                        call.tenantId(),
                        client.requireEnabled(),
                        session,
                        pending.request().scopes()));
    }

    /** The look-up and the count of wrong codes are one write, so parallel guesses cannot pass the limit. */
    private Mono<Pending> find(RequestContext call, SessionRecord session, UserCode code) {
        TransientRecord<FailedAttempts> counter =
                new TransientRecord<>("user_code_attempts", session.userId().value(), FailedAttempts.class);
        return ledger.write(call.origin(), write -> {
                    Instant now = clock.instant();
                    FailedAttempts attempts = requireNonNullElse(write.read(counter), FailedAttempts.NONE);
                    if (attempts.isLocked(now)) {
                        throw TOO_MANY;
                    }
                    Fingerprint key = write.read(code.slot(write.fingerprints()));
                    DeviceRequest request = key == null ? null : write.read(DeviceRequest.slot(key));
                    if (key != null && request != null && request.awaitsDecision(now)) {
                        return Optional.of(new Pending(DeviceRequest.slot(key), request));
                    }
                    FailedAttempts more = attempts.afterFailure(MAX_GUESSES, GUESS_WINDOW, GUESS_WINDOW, now);
                    write.put(counter, more, more.windowEnd());
                    return Optional.<Pending>empty();
                })
                .map(found -> found.orElseThrow(() -> UNKNOWN));
    }
}
