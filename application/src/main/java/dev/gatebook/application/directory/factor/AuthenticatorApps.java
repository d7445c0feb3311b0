package dev.gatebook.application.directory.factor;

import dev.gatebook.domain.shared.value.Secret;

/** TOTP (RFC 6238) with the parameters that every app takes: SHA-1, six digits and 30 seconds. */
public interface AuthenticatorApps {
    /** The QR code is a PNG in a data URL. */
    record Setup(Secret secret, Secret uri, Secret qrCode) {}

    /** In base32. */
    Secret newSeed();

    Secret codeAt(Secret seed, long step);

    /** Draws an image, so it is no work for an event loop. */
    Setup setup(String issuer, String account, Secret seed);
}
