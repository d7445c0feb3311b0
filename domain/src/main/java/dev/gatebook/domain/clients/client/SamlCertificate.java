package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A certificate in base64, with its SHA-256 in hex. One that waits for the end of a rotation has that deadline. */
public record SamlCertificate(
        @StoredAs("fingerprint") String fingerprint,
        @StoredAs("certificate") String certificate,
        @StoredAs("expires_at") Instant expiresAt,
        @StoredAs("private_key") VaultRef privateKey,
        @StoredAs("activates_by") @Nullable Instant activatesBy) {
    SamlCertificate due(@Nullable Instant deadline) {
        return new SamlCertificate(fingerprint, certificate, expiresAt, privateKey, deadline);
    }
}
