package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;

/** The keys and secrets of a transaction's chain. What changes here commits with its events. */
public interface VaultChanges {
    Fingerprints fingerprints();

    /** Makes the key for a new user's personal data. It is never made again, so erasure is final. */
    void createKeyFor(UserId user);

    /** Puts a secret in the vault under its owner's key. */
    VaultRef keep(Owner owner, Secret secret);

    /** Puts a secret in the vault under a fixed name, unless one is there. */
    void keepUnlessKept(VaultRef ref, Owner owner, Secret secret);

    /** Changes a secret in place, if it still exists. */
    void replace(VaultRef ref, Owner owner, Secret secret);

    void destroy(VaultRef secret);

    /** Removes every secret under the owner's key, and keeps the key. */
    void destroySecretsOf(Owner owner);

    /** Erases all that the owner's key encrypts. */
    void destroyKey(Owner owner);
}
