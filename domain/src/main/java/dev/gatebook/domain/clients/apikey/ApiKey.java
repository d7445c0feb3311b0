package dev.gatebook.domain.clients.apikey;

import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Instant;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A long-lived bearer credential of a back end, a front end or the operator. */
public class ApiKey {
    @AggregateIdentifier
    @Nullable
    ApiKeyId id;

    private @Nullable ApiKeyTerms terms;
    private @Nullable Instant revokesAt;

    ApiKey() {}

    @CommandHandler
    ApiKey(CreateApiKey command) {
        apply(new ApiKeyCreated(
                command.keyId(), command.terms(), command.fingerprint(), command.prefix(), command.lastFour()));
    }

    @CommandHandler
    void edit(EditApiKey command) {
        if (isRevoked(command.now())) {
            throw Refusal.conflict("api_key_revoked", "This key is revoked.");
        }
        ApiKeyTerms before = requireNonNull(terms);
        ApiKeyEdit edit = command.edit();
        ApiKeyTerms after = new ApiKeyTerms(
                edit.name() == null ? before.name() : Input.line("name", edit.name(), 200),
                before.type(),
                before.environment(),
                edit.scopes() == null ? before.scopes() : ApiKeyTerms.scopesFor(before.type(), edit.scopes()),
                before.expiresAt());
        command.authority().requireMayAdd(before.scopes(), after.scopes());
        if (!after.equals(before)) {
            apply(new ApiKeyUpdated(command.keyId(), before, after));
        }
    }

    @CommandHandler
    ApiKeyTerms retire(RetireApiKey command) {
        ApiKeyTerms inherited = requireNonNull(terms);
        command.authority().requireMayHandOut(inherited.scopes());
        if (revokesAt != null
                || (inherited.expiresAt() != null && !command.now().isBefore(inherited.expiresAt()))) {
            throw Refusal.conflict("api_key_revoked", "This key is revoked, has expired or was already rotated.");
        }
        apply(new ApiKeyRotated(command.keyId(), command.successor(), command.revokesAt()));
        return inherited;
    }

    @CommandHandler
    void revoke(RevokeApiKey command) {
        if (!isRevoked(command.now())) {
            apply(new ApiKeyRevoked(command.keyId(), requireNonNull(terms).name()));
        }
    }

    private boolean isRevoked(Instant now) {
        return revokesAt != null && !now.isBefore(revokesAt);
    }

    @EventSourcingHandler
    void on(ApiKeyCreated event) {
        id = event.keyId();
        terms = event.terms();
    }

    @EventSourcingHandler
    void on(ApiKeyUpdated event) {
        terms = event.after();
    }

    @EventSourcingHandler
    void on(ApiKeyRotated event) {
        revokesAt = event.revokesAt();
    }

    @EventSourcingHandler
    void on(ApiKeyRevoked event) {
        revokesAt = Instant.EPOCH;
    }
}
