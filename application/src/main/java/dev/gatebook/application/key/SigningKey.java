package dev.gatebook.application.key;

import dev.gatebook.application.ledger.Write;
import dev.gatebook.domain.key.SigningAlgorithm;
import dev.gatebook.domain.key.SigningKeyCreated;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.shared.Secret;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A key pair in JWK form. */
public record SigningKey(String kid, SigningAlgorithm algorithm, String publicJwk, Secret privateJwk) {
    /** Stores the key and makes it the tenant's newest. */
    public void install(Write write, @Nullable Instant earlierKeysExpireAt) {
        write.record(new SigningKeyCreated(
                kid, algorithm, publicJwk, write.keep(Owner.TENANT, privateJwk), earlierKeysExpireAt));
    }
}
