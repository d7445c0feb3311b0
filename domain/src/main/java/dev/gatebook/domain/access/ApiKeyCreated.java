package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApiKeyId;
import dev.gatebook.domain.shared.Fingerprint;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Stored("api_key.created")
public record ApiKeyCreated(
        ApiKeyId keyId,
        String name,
        ApiKeyType type,
        Fingerprint fingerprint,
        String prefix,
        String lastFour,
        List<Scope> scopes,
        @Nullable Instant expiresAt)
        implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.API_KEY, keyId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("name", name)
                .and("type", type)
                .and("prefix", prefix)
                .and("scopes", scopes)
                .and("expires_at", expiresAt);
    }
}
