package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.ledger.Command;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record RevokeApiKey(@TargetAggregateIdentifier ApiKeyId keyId, Instant now) implements Command {}
