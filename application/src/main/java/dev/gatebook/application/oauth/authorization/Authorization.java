package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SingleSignOnRules;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.oauth.authorization.Consent;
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
@ApplicationService
public final class Authorization {

    private static final Duration PASS_PERIOD = Duration.ofMinutes(10);
    private static final Refusal LOGIN_REQUIRED = Refusal.malformed("login_required", "The user must sign in.");
    private static final Refusal OTHER_USER =
            Refusal.malformed("login_required", "Another user signed in than the id_token_hint names.");
    private static final Refusal CONSENT_REQUIRED = Refusal.malformed("consent_required", "The user must consent.");
    private static final Refusal DENIED = Refusal.forbidden("access_denied", "The user did not consent.");

    private final SingleSignOnRules rules;
    private final Ledger ledger;
    private final Applications applications;
    private final LiveSessions sessions;
    private final ConsentRequests consentRequests;
    private final GrantedConsents consents;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    public Authorization(
            Ledger ledger,
            Applications applications,
            LiveSessions sessions,
            ConsentRequests consentRequests,
            GrantedConsents consents,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock,
            SingleSignOnRules rules) {
        this.rules = rules;
        this.ledger = ledger;
        this.applications = applications;
        this.sessions = sessions;
        this.consentRequests = consentRequests;
        this.consents = consents;
        this.ids = ids;
        this.secrets = secrets;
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
    public Mono<AuthorizationStep> resume(RequestContext context, CodeRequest request, @Nullable Secret ticket) {
        return sessions.resume(context.tenant(), ticket)
                .filter(session -> request.accepts(session, clock.instant()))
                .flatMap(session -> afterSignIn(context, request, session))
                .switchIfEmpty(
                        request.prompts().contains(Prompt.NONE)
                                ? Mono.error(LOGIN_REQUIRED)
                                : Mono.just(new AuthorizationStep.AskToSignIn()));
    }

    public Mono<AuthorizationStep> afterSignIn(RequestContext context, CodeRequest request, SessionRecord session) {
        if (!request.isFor(session.userId())) {
            return Mono.error(OTHER_USER);
        }
        return rules.demandStepUp(context, request.surface(), request.client(), session)
                .flatMap(demanded -> {
                    if (!demanded
                            && !request.lacksStrength(session, context.tenant().settings(), clock.instant())) {
                        return consentOrCode(context, request, session);
                    }
                    return request.prompts().contains(Prompt.NONE)
                            ? Mono.error(LOGIN_REQUIRED)
                            : Mono.just(new AuthorizationStep.AskToStepUp(session));
                });
    }

    private Mono<AuthorizationStep> consentOrCode(RequestContext context, CodeRequest request, SessionRecord session) {
        return offer(context, request, session)
                .flatMap(consentRequest -> needsConsent(context, request, consentRequest)
                        .flatMap(needed -> {
                            if (!needed) {
                                return issue(context, request, consentRequest, false);
                            }
                            return request.prompts().contains(Prompt.NONE)
                                    ? Mono.error(CONSENT_REQUIRED)
                                    : consentRequests
                                            .question(context.tenantId(), consentRequest)
                                            .map(consentPrompt -> new AuthorizationStep.AskForConsent(
                                                    consentPrompt, pass(context, request, consentRequest, 0)));
                        }));
    }

    /** If the session or the scopes have changed since the question, the request starts over. */
    public Mono<AuthorizationStep> afterConsent(
            RequestContext context, CodeRequest request, @Nullable Secret ticket, Fingerprint pass, boolean allowed) {
        if (!allowed) {
            return Mono.error(DENIED);
        }
        return sessions.resume(context.tenant(), ticket)
                .filter(session ->
                        !request.lacksStrength(session, context.tenant().settings(), clock.instant()))
                .flatMap(session -> offer(context, request, session))
                .filter(consentRequest ->
                        pass(context, request, consentRequest, 0).matches(pass)
                                || pass(context, request, consentRequest, 1).matches(pass))
                .flatMap(consentRequest -> issue(context, request, consentRequest, true))
                .switchIfEmpty(Mono.defer(() -> resume(context, request, ticket)));
    }

    private Mono<ConsentRequest> offer(RequestContext context, CodeRequest request, SessionRecord session) {
        return consentRequests.to(context.tenantId(), request.client(), session, request.scopes());
    }

    private Mono<Boolean> needsConsent(RequestContext context, CodeRequest request, ConsentRequest consentRequest) {
        if (request.client().config().firstParty()) {
            return Mono.just(false);
        }
        return request.prompts().contains(Prompt.CONSENT)
                ? Mono.just(true)
                : consents.find(
                                context.tenantId(),
                                consentRequest.account().id(),
                                consentRequest.client().id())
                        .map(given -> !given.covers(consentRequest.granted()));
    }

    /** It serves for this very request, within one period of the clock and the next. */
    private Fingerprint pass(
            RequestContext context, CodeRequest request, ConsentRequest consentRequest, int periodsAgo) {
        String terms = Stream.of(
                        clock.instant().getEpochSecond() / PASS_PERIOD.toSeconds() - periodsAgo,
                        consentRequest.session().secret(),
                        consentRequest.client().id(),
                        Scope.join(consentRequest.granted()),
                        request.target().redirectUri(),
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
        return context.tenant().fingerprints().of(new Secret("consent " + terms));
    }

    private Mono<AuthorizationStep> issue(
            RequestContext context, CodeRequest request, ConsentRequest consentRequest, boolean consented) {
        return ledger.write(
                context.origin().as(Actor.user(consentRequest.account().id())), transaction -> {
                    if (request.pushedAs() != null) {
                        PushedRequests.spend(transaction, request.pushedAs());
                    }
                    if (consented) {
                        transaction.record(Consent.grant(
                                consentRequest.account().id(),
                                consentRequest.client().id(),
                                consentRequest.granted()));
                    }
                    AuthorizationCode meaning = new AuthorizationCode(
                            new FamilyId(ids.next(FamilyId.PREFIX)),
                            consentRequest.grant(request.surface(), request.resources(), request.key()),
                            request.target().redirectUri(),
                            request.codeChallenge(),
                            request.nonce(),
                            clock.instant().plus(AuthorizationCode.LIFETIME));
                    Secret code = meaning.keep(transaction, context.tenant(), secrets);
                    sessions.touch(
                            transaction,
                            context.tenant(),
                            consentRequest.session().id());
                    return new AuthorizationStep.ReturnCode(code);
                });
    }
}
