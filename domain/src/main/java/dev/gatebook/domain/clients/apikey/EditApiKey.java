package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.Command;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record EditApiKey(@TargetAggregateIdentifier ApiKeyId keyId, ApiKeyEdit edit, Authority authority, Instant now)
        implements Command {}
