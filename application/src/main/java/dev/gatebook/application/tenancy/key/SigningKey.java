package dev.gatebook.application.tenancy.key;

import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import dev.gatebook.domain.tenancy.key.SigningKeyCreated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A key pair in JWK form. */
public record SigningKey(String kid, SigningAlgorithm algorithm, String publicJwk, Secret privateJwk) {
    /** Stores the key and makes it the tenant's newest. */
    public void install(LedgerTransaction transaction, @Nullable Instant earlierKeysExpireAt) {
        transaction.record(new SigningKeyCreated(
                kid, algorithm, publicJwk, transaction.vault().keep(Owner.TENANT, privateJwk), earlierKeysExpireAt));
    }
}
