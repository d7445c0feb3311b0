package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Fingerprint;
import org.jspecify.annotations.Nullable;

public record CreateApplication(
        ApplicationId applicationId,
        ApplicationConfig config,
        @Nullable Fingerprint secret,
        boolean builtIn) implements Command {}
