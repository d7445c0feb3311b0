package dev.gatebook.persistence.shared.vault;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Owner;

/** What a key of a chain is for. There is at most one key of each name. */
public record KeyName(ChainId chain, String kind, String owner) {
    /** Keys the hash chain. */
    public static KeyName chainOf(ChainId chain) {
        return new KeyName(chain, "chain", "");
    }

    /** Keys the fingerprints of tokens, secrets and identifiers. */
    public static KeyName fingerprintsOf(ChainId chain) {
        return new KeyName(chain, "fingerprint", "");
    }

    public static KeyName of(ChainId chain, Owner owner) {
        return new KeyName(chain, owner.kind().value(), owner.name());
    }

    /** Covered by the wrapping, so that a key cannot be moved to another purpose or owner. */
    String label(String keyId) {
        return label(chain.value(), keyId, kind, owner);
    }

    static String label(String chain, String keyId, String kind, String owner) {
        return String.join("/", chain, keyId, kind, owner);
    }
}
