package dev.gatebook.application.ledger;

import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.VaultRef;
import reactor.core.publisher.Mono;

/** Reads secrets that events point to. */
public interface Vault {
    /** Empty once the secret, or its owner's key, is destroyed. */
    Mono<Secret> reveal(ChainId chain, VaultRef ref);
}
