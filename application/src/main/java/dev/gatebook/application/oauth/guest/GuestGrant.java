package dev.gatebook.application.oauth.guest;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.PreTokenFlow;
import dev.gatebook.application.oauth.token.TokenFactory;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.guest.GuestName;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.oauth.token.TokenIssued;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Gives a short token to someone without an account. The ledger keeps no trace of the name. */
@ApplicationService
public final class GuestGrant {
    private static final Duration LIFETIME = Duration.ofMinutes(15);

    public record Order(
            @Nullable String guestIdentifier,
            @Nullable String clientId,
            @Nullable List<String> scopes,
            @Nullable Secret captchaToken) {}

    private final Ledger ledger;
    private final Applications applications;
    private final Vault vault;
    private final GuestCipher cipher;
    private final TokenFactory factory;
    private final RateLimits limits;
    private final Captchas captchas;
    private final PreTokenFlow preToken;

    public GuestGrant(
            Ledger ledger,
            Applications applications,
            Vault vault,
            GuestCipher cipher,
            TokenFactory factory,
            RateLimits limits,
            PreTokenFlow preToken,
            Captchas captchas) {
        this.ledger = ledger;
        this.applications = applications;
        this.vault = vault;
        this.cipher = cipher;
        this.factory = factory;
        this.limits = limits;
        this.preToken = preToken;
        this.captchas = captchas;
    }

    public Mono<Tokens> issue(RequestContext context, SurfacePolicy policy, Order order) {
        String identifier = present("guestIdentifier", order.guestIdentifier());
        String clientId = present("clientId", order.clientId());
        if (order.scopes() == null || order.scopes().isEmpty()) {
            throw empty("scopes");
        }
        return limits.byAddress(context, null)
                .then(captchas.demand(context.withCaptcha(order.captchaToken()), null))
                .then(applications.named(context.tenantId(), clientId))
                .flatMap(client -> {
                    client.config().requireMobileGrant(GrantType.GUEST);
                    List<Scope> scopes = Input.each(
                            "scopes", order.scopes(), 100, name -> allowed(context.tenant(), client, new Scope(name)));
                    TokenRequestContext tokenContext = new TokenRequestContext(context, policy, client, null);
                    return nameOf(context.tenant(), identifier)
                            .flatMap(name -> ledger.write(tokenContext.origin(), transaction -> {
                                AccessToken access = preToken.shape(
                                                transaction,
                                                tokenContext,
                                                GrantType.GUEST,
                                                tokenOf(tokenContext, name, scopes),
                                                null)
                                        .settle(transaction);
                                tokenContext.requireLive(transaction);
                                transaction.record(
                                        new TokenIssued(GrantType.GUEST, client.id(), null, null, access.facts()));
                                return factory.sign(tokenContext, access);
                            }));
                });
    }

    private Mono<GuestName> nameOf(TenantContext tenant, String identifier) {
        if (!tenant.settings().flag(Setting.GUEST_IS_ENCRYPTED)) {
            return Mono.just(GuestName.parse(identifier));
        }
        return Mono.justOrEmpty(tenant.settings().text(Setting.GUEST_SECRET_KEY))
                .flatMap(ref -> vault.reveal(tenant.id(), new VaultRef(ref)))
                .switchIfEmpty(Mono.error(Refusal.malformed(
                        GuestName.INVALID.code(),
                        "The tenant's setting guest.is_encrypted is on, but it has no guest.secret_key.")))
                .mapNotNull(key -> cipher.open(key, identifier))
                .map(GuestName::parse)
                .switchIfEmpty(Mono.error(GuestName.INVALID));
    }

    private static Scope allowed(TenantContext tenant, Client client, Scope scope) {
        if (!tenant.settings().lists(Setting.GUEST_ALLOWED_SCOPES, scope)
                || !client.config().allowedScopes().contains(scope)
                || BuiltInScopes.opensOwnApi(scope)) {
            throw Refusal.malformed("invalid_scope", "Invalid scope " + Input.line("scopes", scope.value(), 200));
        }
        return scope;
    }

    private static String present(String field, @Nullable String text) {
        if (text == null || text.isBlank()) {
            throw empty(field);
        }
        return text;
    }

    private static Refusal empty(String field) {
        return Refusal.malformed("invalid_request", field + " cannot be null or empty");
    }

    /** A guest's token is never addressed to the issuer. */
    private AccessToken tokenOf(TokenRequestContext tokenContext, GuestName name, List<Scope> scopes) {
        Instant now = factory.now();
        ApplicationId client = tokenContext.client().id();
        TokenFacts facts = TokenFacts.of(
                factory.newId(),
                List.of(requireNonNullElse(tokenContext.config().audience(), client.value())),
                scopes,
                now.plus(LIFETIME));
        return new AccessToken(
                tokenContext.tenant().issuer(),
                tokenContext.tenant().id(),
                client,
                name.value(),
                facts,
                now,
                null,
                null,
                List.of(),
                List.of(),
                true,
                Map.of());
    }
}
