package dev.gatebook.domain.tenancy.key;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** From this event on, the key signs the tenant's tokens. Earlier keys verify until the given time at the latest. */
@Stored("signing_key.created")
public record SigningKeyCreated(
        @StoredAs("kid") String kid,
        @StoredAs("algorithm") SigningAlgorithm algorithm,
        @StoredAs("public_jwk") String publicJwk,
        @StoredAs("private_key") VaultRef privateKey,
        @StoredAs("earlier_keys_expire_at") @Nullable Instant earlierKeysExpireAt)
        implements DomainEvent {
    @Override
    public Subject target() {
        return new Subject(Subject.Type.SIGNING_KEY, kid);
    }

    @Override
    public EntryData data() {
        return EntryData.of("kid", kid).and("algorithm", algorithm).and("previous_expires_at", earlierKeysExpireAt);
    }
}
