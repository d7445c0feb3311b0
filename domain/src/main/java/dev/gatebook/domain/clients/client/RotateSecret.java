package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record RotateSecret(
        @TargetAggregateIdentifier ApplicationId applicationId,
        Fingerprint secret,
        Instant previousExpiresAt,
        Authority authority)
        implements Command {}
