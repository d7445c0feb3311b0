package dev.gatebook.application.oauth.device;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SingleSignOnRules;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.oauth.authorization.ConsentPrompt;
import dev.gatebook.application.oauth.authorization.ConsentRequest;
import dev.gatebook.application.oauth.authorization.ConsentRequests;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.signin.FailedAttempts;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.device.DeviceDecided;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.ActionRefusals;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import reactor.core.publisher.Mono;

/** Gives a device its codes, and takes the decision of the person who types one. */
@ApplicationService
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

    private record Pending(TransientRecord<DeviceRequest> entry, DeviceRequest request) {}

    private final SingleSignOnRules rules;
    private final Ledger ledger;
    private final Applications applications;
    private final ConsentRequests consentRequests;
    private final LiveSessions sessions;
    private final SecretGenerator secrets;
    private final Clock clock;

    public DeviceAuthorization(
            Ledger ledger,
            Applications applications,
            ConsentRequests consentRequests,
            LiveSessions sessions,
            SecretGenerator secrets,
            Clock clock,
            SingleSignOnRules rules) {
        this.rules = rules;
        this.ledger = ledger;
        this.applications = applications;
        this.consentRequests = consentRequests;
        this.sessions = sessions;
        this.secrets = secrets;
        this.clock = clock;
    }

    /** With no scope named, the device asks for those of OpenID Connect's that the application is allowed. */
    public Mono<Codes> start(RequestContext context, Client client, List<Scope> scopes, List<String> resources) {
        ApplicationConfig config = client.config();
        config.requireGrant(GrantType.DEVICE_CODE);
        DeviceRequest request = new DeviceRequest(
                client.id(),
                config.scopesToAsk(scopes.isEmpty() ? List.of(Scope.OPENID, Scope.PROFILE, Scope.EMAIL) : scopes),
                config.permitResources(resources),
                clock.instant().plus(LIFETIME),
                false,
                null);
        return ledger.write(context.origin(), transaction -> {
            UserCode userCode = UserCode.create(secrets);
            while (transaction
                            .transients()
                            .read(userCode.recordOf(transaction.vault().fingerprints()))
                    != null) {
                userCode = UserCode.create(secrets);
            }
            Secret deviceCode = secrets.secret("");
            Fingerprint key = transaction.vault().fingerprints().of(deviceCode);
            transaction
                    .transients()
                    .put(userCode.recordOf(transaction.vault().fingerprints()), key, request.expiresAt());
            transaction.transients().put(DeviceRequest.recordOf(key), request, request.keptUntil());
            return new Codes(deviceCode, userCode);
        });
    }

    public Mono<ConsentPrompt> ask(RequestContext context, SessionRecord session, UserCode code) {
        return find(context, session, code)
                .flatMap(pending -> offer(context, session, pending))
                .flatMap(consentRequest -> consentRequests.question(context.tenantId(), consentRequest));
    }

    /** Anyone can start a device's request, so it gets only the scopes that the person was shown. */
    public Mono<Void> decide(
            RequestContext context,
            Surface surface,
            SessionRecord session,
            UserCode code,
            List<Scope> shown,
            boolean approved) {
        return find(context, session, code)
                .flatMap(pending -> offer(context, session, pending)
                        .map(whole -> whole.limitedTo(shown))
                        .delayUntil(consentRequest ->
                                approved ? requireAllowedIn(context, surface, consentRequest) : Mono.empty())
                        .flatMap(consentRequest ->
                                ledger.run(context.origin().as(Actor.user(session.userId())), transaction -> {
                                    DeviceRequest request =
                                            transaction.transients().read(pending.entry());
                                    if (request == null || !request.awaitsDecision(clock.instant())) {
                                        throw UNKNOWN;
                                    }
                                    transaction
                                            .transients()
                                            .put(
                                                    pending.entry(),
                                                    request.decided(
                                                            approved
                                                                    ? consentRequest.grant(
                                                                            surface, request.resources(), null)
                                                                    : null),
                                                    request.keptUntil());
                                    transaction.record(new DeviceDecided(
                                            session.userId(), request.clientId(), consentRequest.granted(), approved));
                                    sessions.touch(transaction, context.tenant(), session.id());
                                })));
    }

    /** The person has signed in to this page, and not to the device's application. */
    private Mono<Void> requireAllowedIn(RequestContext context, Surface surface, ConsentRequest request) {
        return rules.demandStepUp(context, surface, request.client(), request.session())
                .flatMap(demanded -> demanded
                        ? Mono.error(Refusal.forbidden(
                                ActionRefusals.DENIED, "This application needs a sign-in with a second factor."))
                        : Mono.empty());
    }

    private Mono<ConsentRequest> offer(RequestContext context, SessionRecord session, Pending pending) {
        return applications
                .find(context.tenantId(), pending.request().clientId())
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(client -> consentRequests.to(
                        context.tenantId(),
                        client.requireEnabled(),
                        session,
                        pending.request().scopes()));
    }

    /** The look-up and the count of wrong codes are one write, so parallel guesses cannot pass the limit. */
    private Mono<Pending> find(RequestContext context, SessionRecord session, UserCode code) {
        TransientRecord<FailedAttempts> counter =
                new TransientRecord<>("user_code_attempts", session.userId().value(), FailedAttempts.class);
        return ledger.write(context.origin(), transaction -> {
                    Instant now = clock.instant();
                    FailedAttempts attempts =
                            requireNonNullElse(transaction.transients().read(counter), FailedAttempts.NONE);
                    if (attempts.isLocked(now)) {
                        throw TOO_MANY;
                    }
                    Fingerprint key = transaction
                            .transients()
                            .read(code.recordOf(transaction.vault().fingerprints()));
                    DeviceRequest request =
                            key == null ? null : transaction.transients().read(DeviceRequest.recordOf(key));
                    if (key != null && request != null && request.awaitsDecision(now)) {
                        return Optional.of(new Pending(DeviceRequest.recordOf(key), request));
                    }
                    FailedAttempts more = attempts.afterFailure(MAX_GUESSES, GUESS_WINDOW, GUESS_WINDOW, now);
                    transaction.transients().put(counter, more, more.windowEnd());
                    return Optional.<Pending>empty();
                })
                .map(found -> found.orElseThrow(() -> UNKNOWN));
    }
}
