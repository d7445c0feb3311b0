package dev.gatebook.application.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;

/** How a request names its application, and the proof that came with it: a secret, a signed assertion or none. */
public record ClientCredentials(
        ApplicationId clientId,
        @Nullable Secret secret,
        @Nullable Secret assertion) {}
