package dev.gatebook.domain.authentication.trust;

import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A device's secret, with the password and the factors that its user had when it was trusted. */
public record DeviceTrust(
        @StoredAs("device") TrustedDevice device,
        @StoredAs("secret") Fingerprint secret,
        @StoredAs("password") @Nullable VaultRef password,
        @StoredAs("factors") List<FactorId> factors) {}
