package dev.gatebook.application.clients.apikey;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.clients.apikey.ApiKeyEdit;
import dev.gatebook.domain.clients.apikey.ApiKeyEnvironment;
import dev.gatebook.domain.clients.apikey.ApiKeyTerms;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.clients.apikey.EditApiKey;
import dev.gatebook.domain.clients.apikey.RetireApiKey;
import dev.gatebook.domain.clients.apikey.RevokeApiKey;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A tenant's secret and publishable keys. */
@ApplicationService
public final class ApiKeyAdministration {
    private static final Refusal NOT_FOUND = Refusal.notFound("api_key_not_found", "There is no such API key.");

    public record NewKey(
            @Nullable String name,
            @Nullable String type,
            @Nullable String environment,
            @Nullable List<String> scopes,
            @Nullable String expiresIn) {}

    public record Rotation(@Nullable String id, @Nullable String gracePeriod) {}

    public record Rotated(ApiKeyId id, Secret key, ApiKeyId oldKeyId, Instant oldKeyRevokesAt) {}

    private final Ledger ledger;
    private final ApiKeys keys;
    private final ApiKeyIssuer issuer;
    private final Clock clock;

    public ApiKeyAdministration(Ledger ledger, ApiKeys keys, ApiKeyIssuer issuer, Clock clock) {
        this.ledger = ledger;
        this.keys = keys;
        this.issuer = issuer;
        this.clock = clock;
    }

    public Mono<ApiKeyView> create(RequestContext context, NewKey key) {
        ApiKeyType type = ApiKeyType.ofTenant(key.type());
        ApiKeyTerms terms = new ApiKeyTerms(
                Input.line("name", key.name(), 200),
                type,
                key.environment() == null
                        ? ApiKeyEnvironment.LIVE
                        : Choice.parse(ApiKeyEnvironment.class, "environment", key.environment()),
                ApiKeyTerms.scopesFor(type, key.scopes()),
                key.expiresIn() == null ? null : expiry(key.expiresIn()));
        context.caller().authorityOverCredentials().requireMayHandOut(terms.scopes());
        ApiKeyId id = issuer.newId();
        return ledger.write(context.origin(), transaction -> issuer.issue(transaction, context.tenantId(), id, terms))
                .flatMap(text -> read(context, id).map(view -> view.with(text)));
    }

    public Mono<ApiKeyView> read(RequestContext context, ApiKeyId id) {
        return keys.find(context.tenantId(), id).switchIfEmpty(Mono.error(NOT_FOUND));
    }

    public Mono<ApiKeyView> edit(RequestContext context, ApiKeyId id, ApiKeyEdit edit) {
        Authority authority = context.caller().authorityOverCredentials();
        return read(context, id)
                .then(ledger.run(
                        context.origin(),
                        transaction -> transaction.send(new EditApiKey(id, edit, authority, clock.instant()))))
                .then(read(context, id));
    }

    public Mono<Void> revoke(RequestContext context, ApiKeyId id) {
        context.caller().authorityOverCredentials();
        return read(context, id)
                .then(ledger.run(
                        context.origin(), transaction -> transaction.send(new RevokeApiKey(id, clock.instant()))));
    }

    /** The new key inherits the old one's name, scopes and expiry. */
    public Mono<Rotated> rotate(RequestContext context, Rotation rotation) {
        ApiKeyId old = new ApiKeyId(Input.required("id", rotation.id()));
        Duration grace = Input.duration("grace_period", requireNonNullElse(rotation.gracePeriod(), "1h"));
        Authority authority = context.caller().authorityOverCredentials();
        ApiKeyId successor = issuer.newId();
        return read(context, old).then(ledger.write(context.origin(), transaction -> {
            Instant now = clock.instant();
            ApiKeyTerms terms = transaction.decide(new RetireApiKey(old, successor, authority, now, now.plus(grace)));
            return new Rotated(
                    successor, issuer.issue(transaction, context.tenantId(), successor, terms), old, now.plus(grace));
        }));
    }

    private Instant expiry(String expiresIn) {
        Duration lifetime = Input.duration("expires_in", expiresIn);
        if (lifetime.isZero()) {
            throw Refusal.invalid("expires_in", "must be above zero");
        }
        return clock.instant().plus(lifetime);
    }
}
