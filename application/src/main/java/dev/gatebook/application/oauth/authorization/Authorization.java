package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.oauth.authorization.ConsentGranted;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import java.time.Clock;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Takes a request through sign-in and consent to a code. */
public final class Authorization {

    private static final Duration PASS_PERIOD = Duration.ofMinutes(10);
    private static final Refusal LOGIN_REQUIRED = Refusal.malformed("login_required", "The user must sign in.");
    private static final Refusal OTHER_USER =
            Refusal.malformed("login_required", "Another user signed in than the id_token_hint names.");
    private static final Refusal CONSENT_REQUIRED = Refusal.malformed("consent_required", "The user must consent.");
    private static final Refusal DENIED = Refusal.forbidden("access_denied", "The user did not consent.");

    private final Ledger ledger;
    private final Applications applications;
    private final LiveSessions sessions;
    private final ConsentRequests offers;
    private final Consents consents;
    private final Mint mint;
    private final Clock clock;

    public Authorization(
            Ledger ledger,
            Applications applications,
            LiveSessions sessions,
            ConsentRequests offers,
            Consents consents,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.applications = applications;
        this.sessions = sessions;
        this.offers = offers;
        this.consents = consents;
        this.mint = mint;
        this.clock = clock;
    }

    /** A refusal from here is shown to the person, never redirected (RFC 6749, section 4.1.2.1). */
    public Mono<RedirectTarget> destination(TenantContext tenant, ApplicationId clientId, String redirectUri) {
        return applications
                .find(tenant.id(), clientId)
                .switchIfEmpty(Mono.error(
                        Refusal.malformed("invalid_client", "The client_id names no application of this tenant.")))
                .map(client -> RedirectTarget.of(client, redirectUri));
    }

    /** Goes on by single sign-on if the browser's session serves. */
    public Mono<AuthorizationStep> resume(RequestContext call, CodeRequest request, @Nullable Secret ticket) {
        return sessions.resume(call.tenant(), ticket)
                .filter(session -> request.accepts(session, clock.instant()))
                .flatMap(session -> afterSignIn(call, request, session))
                .switchIfEmpty(
                        request.prompts().contains(Prompt.NONE)
                                ? Mono.error(LOGIN_REQUIRED)
                                : Mono.just(new AuthorizationStep.AskToSignIn()));
    }

    public Mono<AuthorizationStep> afterSignIn(RequestContext call, CodeRequest request, SessionRecord session) {
        if (!request.isFor(session.userId())) {
            return Mono.error(OTHER_USER);
        }
        if (request.lacksStrength(session, call.tenant().settings(), clock.instant())) {
            return request.prompts().contains(Prompt.NONE)
                    ? Mono.error(LOGIN_REQUIRED)
                    : Mono.just(new AuthorizationStep.AskToStepUp(session));
        }
        return offer(call, request, session)
                .flatMap(offer -> needsConsent(call, request, offer).flatMap(needed -> {
                    if (!needed) {
                        return issue(call, request, offer, false);
                    }
                    return request.prompts().contains(Prompt.NONE)
                            ? Mono.error(CONSENT_REQUIRED)
                            : offers.question(call.tenantId(), offer)
                                    .map(question -> new AuthorizationStep.AskForConsent(
                                            question, pass(call, request, offer, 0)));
                }));
    }

    /** If the session or the scopes have changed since the question, the request starts over. */
    public Mono<AuthorizationStep> afterConsent(
            RequestContext call, CodeRequest request, @Nullable Secret ticket, Fingerprint pass, boolean allowed) {
        if (!allowed) {
            return Mono.error(DENIED);
        }
        return sessions.resume(call.tenant(), ticket)
                .filter(session -> !request.lacksStrength(session, call.tenant().settings(), clock.instant()))
                .flatMap(session -> offer(call, request, session))
                .filter(offer -> pass(call, request, offer, 0).matches(pass)
                        || pass(call, request, offer, 1).matches(pass))
                .flatMap(offer -> issue(call, request, offer, true))
                .switchIfEmpty(Mono.defer(() -> resume(call, request, ticket)));
    }

    private Mono<ConsentRequest> offer(RequestContext call, CodeRequest request, SessionRecord session) {
        return offers.to(call.tenantId(), request.client(), session, request.scopes());
    }

    private Mono<Boolean> needsConsent(RequestContext call, CodeRequest request, ConsentRequest offer) {
        if (request.client().config().firstParty()) {
            return Mono.just(false);
        }
        return request.prompts().contains(Prompt.CONSENT)
                ? Mono.just(true)
                : consents.scopes(
                                call.tenantId(),
                                offer.account().id(),
                                offer.client().id())
                        .map(given -> !given.containsAll(offer.granted()));
    }

    /** It serves for this very request, within one period of the clock and the next. */
    private Fingerprint pass(RequestContext call, CodeRequest request, ConsentRequest offer, int periodsAgo) {
        String terms = Stream.of(
                        clock.instant().getEpochSecond() / PASS_PERIOD.toSeconds() - periodsAgo,
                        offer.session().secret(),
                        offer.client().id(),
                        Scope.join(offer.granted()),
                        request.destination().redirectUri(),
                        request.resources(),
                        request.codeChallenge(),
                        request.state(),
                        request.nonce(),
                        request.prompts().stream().sorted().toList(),
                        request.maxAge(),
                        request.needsSecondFactor(),
                        request.expectedUser(),
                        request.key(),
                        Value.textOf(request.pushedAs()))
                .map(String::valueOf)
                .collect(Collectors.joining("\n"));
        return call.tenant().fingerprints().of(new Secret("consent " + terms));
    }

    private Mono<AuthorizationStep> issue(
            RequestContext call, CodeRequest request, ConsentRequest offer, boolean consented) {
        return ledger.write(call.origin().as(Actor.user(offer.account().id())), write -> {
            if (request.pushedAs() != null) {
                PushedRequests.spend(write, request.pushedAs());
            }
            if (consented) {
                write.record(
                        new ConsentGranted(offer.account().id(), offer.client().id(), offer.granted()));
            }
            AuthorizationCode meaning = new AuthorizationCode(
                    new FamilyId(mint.id(FamilyId.PREFIX)),
                    offer.grant(request.resources(), request.key()),
                    request.destination().redirectUri(),
                    request.codeChallenge(),
                    request.nonce(),
                    clock.instant().plus(AuthorizationCode.LIFETIME));
            Secret code = meaning.keep(write, call.tenant(), mint);
            sessions.touch(write, call.tenant(), offer.session().id());
            return new AuthorizationStep.ReturnCode(code);
        });
    }
}
