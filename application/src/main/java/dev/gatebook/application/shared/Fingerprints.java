package dev.gatebook.application.shared;

import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.Value;

/** Hashes under one tenant's key. */
@FunctionalInterface
public interface Fingerprints {
    Fingerprint of(Value value);
}
