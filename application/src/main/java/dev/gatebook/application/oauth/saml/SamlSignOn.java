package dev.gatebook.application.oauth.saml;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SingleSignOnRules;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.clients.client.SamlProvider;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.clients.client.Application;
import dev.gatebook.domain.clients.client.SamlConfig;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.oauth.saml.RequestedContext;
import dev.gatebook.domain.oauth.saml.SamlSignOnEvent;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Clock;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Answers a service provider. An answer only ever goes to the registered address, so a request needs no signature. */
@ApplicationService
public final class SamlSignOn {

    /** What was asked. It has no id if Gatebook begins the sign-on. */
    public record SignOnRequest(
            @Nullable String requestId,
            @Nullable String relayState,
            boolean force,
            boolean passive,
            RequestedContext context) {
        public SignOnRequest {
            if (requestId != null && !requestId.matches("[\\w.:-]{1,256}")) {
                throw Refusal.malformed(
                        "invalid_request", "The request's ID is not a plain XML name of at most 256 characters.");
            }
            if (relayState != null && relayState.length() > SamlConfig.MAX_RELAY_STATE) {
                throw Refusal.malformed(
                        "invalid_request", "The RelayState is over " + SamlConfig.MAX_RELAY_STATE + " characters.");
            }
        }
    }

    /** What comes next in the browser. */
    public sealed interface Next {}

    /** A form for the browser to post. */
    public record Posting(String url, Map<String, String> fields) implements Next {}

    public record AskToStepUp(SessionRecord session) implements Next {}

    private final Clock clock;
    private final SingleSignOnRules rules;
    private final SamlAssertions assertions;
    private final Ledger ledger;
    private final Applications applications;
    private final LiveSessions sessions;
    private final Users users;
    private final SamlFormat format;
    private final RateLimits limits;

    SamlSignOn(
            Ledger ledger,
            Applications applications,
            LiveSessions sessions,
            Users users,
            SamlFormat format,
            RateLimits limits,
            SamlAssertions assertions,
            SingleSignOnRules rules,
            Clock clock) {
        this.clock = clock;
        this.rules = rules;
        this.assertions = assertions;
        this.ledger = ledger;
        this.applications = applications;
        this.sessions = sessions;
        this.users = users;
        this.format = format;
        this.limits = limits;
    }

    public Mono<Client> application(RequestContext context, ApplicationId id) {
        return applications
                .find(context.tenantId(), id)
                .filter(client -> client.config().saml() != null)
                .switchIfEmpty(Mono.error(Application.NOT_FOUND));
    }

    /** It is served while the application is disabled too, so that a new certificate can be installed first. */
    public Mono<String> metadata(RequestContext context, ApplicationId id) {
        return application(context, id)
                .map(client -> format.metadata(SamlProvider.of(context.tenant(), client), configOf(client)));
    }

    public Mono<SignOnRequest> read(
            RequestContext context, Client client, @Nullable String encoded, @Nullable String relayState) {
        return Mono.fromSupplier(() -> {
                    SamlConfig config = configOf(client.requireEnabled());
                    if (encoded == null) {
                        return new SignOnRequest(
                                null,
                                relayState == null ? config.defaultRelayState() : relayState,
                                false,
                                false,
                                RequestedContext.ANY);
                    }
                    SamlFormat.AuthnRequest request = format.readRequest(encoded);
                    require(
                            config.entityId().equals(request.issuer()),
                            "wrong_issuer",
                            "The request's Issuer is not the application's entity_id.");
                    require(
                            request.acsUrl() == null
                                    || request.acsUrl().equals(config.acsUrl().value()),
                            "wrong_acs_url",
                            "The request names another address than the application's acs_url.");
                    require(
                            request.destination() == null
                                    || request.destination()
                                            .equals(SamlProvider.of(context.tenant(), client)
                                                    .ssoUrl()),
                            "wrong_destination",
                            "The request is for another identity provider.");
                    return new SignOnRequest(
                            request.id(), relayState, request.force(), request.passive(), request.context());
                })
                .onErrorResume(Refusal.class, refusal -> refuse(context, client, refusal));
    }

    /** By single sign-on. Empty if the person must sign in first. */
    public Mono<Next> resume(
            RequestContext context, Surface surface, Client client, SignOnRequest wanted, @Nullable Secret ticket) {
        return sessions.resume(context.tenant(), wanted.force() ? null : ticket)
                .flatMap(session -> answer(context, surface, client, wanted, session))
                .switchIfEmpty(Mono.defer(
                        () -> wanted.passive() ? decline(context, client, wanted, "NoPassive") : Mono.empty()));
    }

    public Mono<Next> answer(
            RequestContext context, Surface surface, Client client, SignOnRequest wanted, SessionRecord session) {
        return rules.demandStepUp(context, surface, client, session)
                .onErrorResume(Refusal.class, refusal -> refuse(context, client, refusal))
                .flatMap(demanded -> {
                    Authentication proven = session.authentication().at(clock.instant());
                    String met = wanted.context().metBy(proven).orElse(null);
                    if (met != null && !demanded) {
                        return assertion(context, client, wanted, session, met);
                    }
                    if (met == null && (wanted.passive() || !wanted.context().isWorthAStepUp(proven))) {
                        return decline(context, client, wanted, "NoAuthnContext");
                    }
                    return wanted.passive()
                            ? decline(context, client, wanted, "NoPassive")
                            : Mono.just(new AskToStepUp(session));
                });
    }

    private Mono<Next> decline(RequestContext context, Client client, SignOnRequest wanted, String status) {
        return limits.byAddress(context, null)
                .then(assertions.envelope(context, client, wanted.requestId()))
                .map(envelope -> posting(client, wanted, format.failure(envelope, status)));
    }

    private Mono<Posting> assertion(
            RequestContext context, Client client, SignOnRequest wanted, SessionRecord session, String contextClass) {
        TenantContext tenant = context.tenant();
        UserId user = session.userId();
        return Mono.zip(
                        assertions.envelope(context, client, wanted.requestId()),
                        users.require(tenant.id(), user),
                        users.find(tenant.id(), user))
                .switchIfEmpty(Mono.error(Session.ENDED))
                .flatMap(found -> ledger.write(context.origin().as(Actor.user(user)), transaction -> {
                    tenant.requireActive(transaction);
                    client.requireEnabled(transaction);
                    transaction.require(new UserPrecondition.Active(user), User.DISABLED);
                    assertions.requireFlowPassed(transaction, context, client, found.getT2(), session);
                    transaction.require(new SessionPrecondition.Active(session.id()), Session.ENDED);
                    transaction.record(new SamlSignOnEvent.AssertionIssued(
                            client.id(), user, session.id(), wanted.requestId() != null));
                    sessions.touch(transaction, tenant, session.id());
                    return posting(
                            client,
                            wanted,
                            format.success(
                                    found.getT1(),
                                    assertions.statement(
                                            tenant, client, session, found.getT2(), found.getT3(), contextClass)));
                }))
                .onErrorResume(Refusal.class, refusal -> refuse(context, client, refusal));
    }

    private <T> Mono<T> refuse(RequestContext context, Client client, Refusal refusal) {
        return Refusal.isOutage(refusal)
                ? Mono.error(refusal)
                : limits.byAddress(context, null)
                        .then(ledger.run(
                                context.origin(),
                                transaction -> transaction.record(
                                        new SamlSignOnEvent.RequestRefused(client.id(), refusal.code()))))
                        .then(Mono.error(refusal));
    }

    private static Posting posting(Client client, SignOnRequest wanted, String response) {
        Map<String, String> fields = new TreeMap<>(Map.of("SAMLResponse", response));
        fields.compute("RelayState", (name, absent) -> wanted.relayState());
        return new Posting(configOf(client).acsUrl().value(), fields);
    }

    private static SamlConfig configOf(Client client) {
        return requireNonNull(client.config().saml());
    }

    private static void require(boolean holds, String code, String message) {
        if (!holds) {
            throw Refusal.malformed(code, message);
        }
    }
}
