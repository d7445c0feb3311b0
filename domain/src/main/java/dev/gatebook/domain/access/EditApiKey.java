package dev.gatebook.domain.access;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.ApiKeyId;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record EditApiKey(@TargetAggregateIdentifier ApiKeyId keyId, ApiKeyEdit edit, Authority authority, Instant now)
        implements Command {}
