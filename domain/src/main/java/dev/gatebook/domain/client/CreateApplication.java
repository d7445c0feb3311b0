package dev.gatebook.domain.client;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import org.jspecify.annotations.Nullable;

public record CreateApplication(
        ApplicationId applicationId,
        ApplicationConfig config,
        @Nullable Fingerprint secret,
        boolean builtIn) implements Command {}
