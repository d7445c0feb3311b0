package dev.gatebook.application.tenancy.key;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A key in a tenant's key set. Only the one that signs has no expiry. */
public record PublishedKey(
        SigningKey key, Instant createdAt, @Nullable Instant expiresAt) {
    public boolean verifiesAt(Instant now) {
        return expiresAt == null || now.isBefore(expiresAt);
    }
}
