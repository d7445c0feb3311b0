package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Value;

/** Hashes under one tenant's key. */
@FunctionalInterface
public interface Fingerprints {
    Fingerprint of(Value value);
}
