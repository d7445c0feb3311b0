package dev.gatebook.application.access;

import dev.gatebook.domain.access.ApiKeyType;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.ApiKeyId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record ApiKeyRecord(
        ApiKeyId id,
        ApiKeyType type,
        List<Scope> scopes,
        @Nullable Instant expiresAt) {
    public boolean worksAt(Instant now) {
        return expiresAt == null || now.isBefore(expiresAt);
    }
}
