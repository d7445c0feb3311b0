package dev.gatebook.application.testing;

import dev.gatebook.application.directory.factor.AuthenticatorApps;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Locale;

/** An authenticator app whose code is the last six digits of the time step. */
final class StepCodes implements AuthenticatorApps {
    @Override
    public Secret newSeed() {
        return new Secret("SEED");
    }

    @Override
    public Secret codeAt(Secret seed, long step) {
        return new Secret(String.format(Locale.ROOT, "%06d", step % 1_000_000));
    }

    @Override
    public Setup setup(String issuer, String account, Secret seed) {
        throw new UnsupportedOperationException("Only the real adapter draws a QR code");
    }
}
