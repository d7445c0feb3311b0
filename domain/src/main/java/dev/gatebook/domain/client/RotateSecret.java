package dev.gatebook.domain.client;

import dev.gatebook.domain.access.Authority;
import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record RotateSecret(
        @TargetAggregateIdentifier ApplicationId applicationId,
        Fingerprint secret,
        Instant previousExpiresAt,
        Authority authority)
        implements Command {}
