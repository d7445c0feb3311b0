package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import reactor.core.publisher.Mono;

/** Reads secrets that events point to. */
public interface Vault {
    /** Empty once the secret, or its owner's key, is destroyed. */
    Mono<Secret> reveal(ChainId chain, VaultRef ref);
}
