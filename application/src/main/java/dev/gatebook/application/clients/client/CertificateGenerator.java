package dev.gatebook.application.clients.client;

import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;

/** Makes a key and a self-signed certificate for it. That takes a while. */
public interface CertificateGenerator {
    /** The certificate and the key are DER in base64. */
    record Made(String fingerprint, String certificate, Secret privateKey) {}

    Made make(String name, Instant from, Instant until);
}
