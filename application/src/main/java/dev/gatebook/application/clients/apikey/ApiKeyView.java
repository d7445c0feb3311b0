package dev.gatebook.application.clients.apikey;

import dev.gatebook.domain.clients.apikey.ApiKeyEnvironment;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key as the API shows it. Only the reply that creates a key has its text. */
public record ApiKeyView(
        ApiKeyId id,
        String name,
        ApiKeyType type,
        ApiKeyEnvironment environment,
        @Nullable Secret key,
        String prefix,
        String lastFour,
        List<Scope> scopes,
        Instant createdAt,
        @Nullable Instant lastUsedAt,
        @Nullable Instant expiresAt,
        boolean revoked,
        @Nullable Instant revokesAt) {
    ApiKeyView with(Secret text) {
        return new ApiKeyView(
                id,
                name,
                type,
                environment,
                text,
                prefix,
                lastFour,
                scopes,
                createdAt,
                lastUsedAt,
                expiresAt,
                revoked,
                revokesAt);
    }
}
