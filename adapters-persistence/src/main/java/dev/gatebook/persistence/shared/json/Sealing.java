package dev.gatebook.persistence.shared.json;

import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import org.jspecify.annotations.Nullable;

/** Encrypts and decrypts the personal values inside stored JSON. */
public interface Sealing {
    /** Null when the owner's key is gone. */
    @FunctionalInterface
    interface Sealer {
        @Nullable
        String seal(Owner owner, byte[] clear);
    }

    @FunctionalInterface
    interface Opener {
        Personal<byte[]> open(String sealed);
    }
}
