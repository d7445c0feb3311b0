package dev.gatebook.application.clients.apikey;

import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApiKeyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key as admission needs it. A rotated key has a time of revocation that may lie ahead. */
public record ApiKeyRecord(
        ApiKeyId id,
        ApiKeyType type,
        List<Scope> scopes,
        @Nullable Instant expiresAt,
        @Nullable Instant revokesAt) {
    public boolean worksAt(Instant now) {
        return (expiresAt == null || now.isBefore(expiresAt)) && (revokesAt == null || now.isBefore(revokesAt));
    }
}
