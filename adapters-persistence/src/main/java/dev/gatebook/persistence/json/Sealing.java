package dev.gatebook.persistence.json;

import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.ledger.Personal;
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
