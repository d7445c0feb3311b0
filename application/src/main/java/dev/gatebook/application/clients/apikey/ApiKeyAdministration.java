package dev.gatebook.application.clients.apikey;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.ledger.Ledger;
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

    public Mono<ApiKeyView> create(RequestContext call, NewKey key) {
        ApiKeyType type = ApiKeyType.ofTenant(key.type());
        ApiKeyTerms terms = new ApiKeyTerms(
                Input.line("name", key.name(), 200),
                type,
                key.environment() == null
                        ? ApiKeyEnvironment.LIVE
                        : Choice.parse(ApiKeyEnvironment.class, "environment", key.environment()),
                ApiKeyTerms.scopesFor(type, key.scopes()),
                key.expiresIn() == null ? null : expiry(key.expiresIn()));
        call.caller().authorityOverCredentials().requireMayHandOut(terms.scopes());
        ApiKeyId id = issuer.newId();
        return ledger.write(call.origin(), write -> issuer.issue(write, call.tenantId(), id, terms))
                .flatMap(text -> read(call, id).map(view -> view.with(text)));
    }

    public Mono<ApiKeyView> read(RequestContext call, ApiKeyId id) {
        return keys.find(call.tenantId(), id).switchIfEmpty(Mono.error(NOT_FOUND));
    }

    public Mono<ApiKeyView> edit(RequestContext call, ApiKeyId id, ApiKeyEdit edit) {
        Authority authority = call.caller().authorityOverCredentials();
        return read(call, id)
                .then(ledger.run(
                        call.origin(), write -> write.send(new EditApiKey(id, edit, authority, clock.instant()))))
                .then(read(call, id));
    }

    public Mono<Void> revoke(RequestContext call, ApiKeyId id) {
        call.caller().authorityOverCredentials();
        return read(call, id)
                .then(ledger.run(call.origin(), write -> write.send(new RevokeApiKey(id, clock.instant()))));
    }

    /** The new key inherits the old one's name, scopes and expiry. */
    public Mono<Rotated> rotate(RequestContext call, Rotation rotation) {
        ApiKeyId old = new ApiKeyId(Input.required("id", rotation.id()));
        Duration grace = Input.duration("grace_period", requireNonNullElse(rotation.gracePeriod(), "1h"));
        Authority authority = call.caller().authorityOverCredentials();
        ApiKeyId successor = issuer.newId();
        return read(call, old).then(ledger.write(call.origin(), write -> {
            Instant now = clock.instant();
            ApiKeyTerms terms = write.decide(new RetireApiKey(old, successor, authority, now, now.plus(grace)));
            return new Rotated(successor, issuer.issue(write, call.tenantId(), successor, terms), old, now.plus(grace));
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
