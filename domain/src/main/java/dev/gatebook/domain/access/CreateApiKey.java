package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.ApiKeyId;
import dev.gatebook.domain.shared.Fingerprint;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record CreateApiKey(
        ApiKeyId keyId,
        String name,
        ApiKeyType type,
        Fingerprint fingerprint,
        String prefix,
        String lastFour,
        List<Scope> scopes,
        @Nullable Instant expiresAt)
        implements Command {}
